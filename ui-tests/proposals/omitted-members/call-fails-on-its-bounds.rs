// A member that is not there cannot be called, since its bounds do not hold.
//@ proposal: omit_unsatisfiable_members
#![feature(omit_unsatisfiable_members)]

trait Resource {
    fn duplicate(&self) -> Self where Self: Copy;
    fn reset(&mut self) where Self: Default;
}

struct Socket;
impl Resource for Socket {
    fn reset(&mut self) = delete;
}

fn main() {
    Socket.duplicate(); //~ ERROR the trait bound `Socket: Copy` is not satisfied
    Socket.reset(); //~ ERROR the trait bound `Socket: Default` is not satisfied
}
