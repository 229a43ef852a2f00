// An assertion that calls a generic function does not depend on the gate.
#![feature(trivial_bounds)]

fn is_copy(_: impl Copy) {}

fn assert_name_is_copy(name: String) {
    is_copy(name); //~ ERROR the trait bound `String: Copy` is not satisfied [E0277]
}

fn main() {}
