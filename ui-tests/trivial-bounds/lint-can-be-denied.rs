// Denying it keeps assertion structs working, and `allow` makes an exception.
#![feature(trivial_bounds)]
#![deny(trivial_bounds)]

struct AssertCopy where String: Copy;
//~^ ERROR trait bound String: Copy does not depend on any type or lifetime parameters [trivial_bounds]

#[allow(trivial_bounds)]
struct Conditional where String: Copy;

fn main() {}
