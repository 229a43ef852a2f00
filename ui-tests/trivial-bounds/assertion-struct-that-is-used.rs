// Naming the struct brings the check back.
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]

struct AssertNameIsCopy where String: Copy;

fn main() {
    let _: AssertNameIsCopy; //~ ERROR the trait bound `String: Copy` is not satisfied [E0277]
}
