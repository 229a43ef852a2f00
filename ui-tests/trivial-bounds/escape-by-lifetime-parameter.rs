// A bound that names a lifetime parameter is not global, so it needs no gate.
//@ check-pass
struct Deferred<'a, T>(&'a (), T);

impl<'a, T: Unpin> Unpin for Deferred<'a, T> {}

trait Movable {}

struct Task(std::marker::PhantomPinned);

impl<'a> Movable for Task where Deferred<'a, std::marker::PhantomPinned>: Unpin {}

fn main() {}
