// A method's own bounds are covered too.
//@ proposal: trivial_bounds_lints
#![feature(trivial_bounds_lints)]

struct Socket;

impl Socket {
    fn duplicate(&self) where Self: Clone {} //~ ERROR trait bound `Socket: Clone` does not hold
    fn send(self) where Self: Send {} //~ WARN trait bound `Socket: Send` always holds
}

trait Log {
    fn line(&self) where String: Copy; //~ ERROR does not hold
}

fn main() {}
