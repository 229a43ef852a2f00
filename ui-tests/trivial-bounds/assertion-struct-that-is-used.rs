// Naming the struct brings the check back.
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]

struct AssertNameIsCopy where String: Copy;

fn main() {
    let _: AssertNameIsCopy;
}
