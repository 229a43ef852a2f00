// A bound that a derived impl lacks is suggested on the type's own parameters.
trait Shape {}

#[derive(Debug)]
struct Slot<T> where T: Shape {
    value: std::cell::Cell<T>, //~ ERROR the trait bound `T: Copy` is not satisfied [E0277]
}

fn main() {}
