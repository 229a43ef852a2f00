// The gate lets an unused assertion struct compile.
//@ check-pass
#![feature(trivial_bounds)]

struct AssertNameIsCopy where String: Copy;
//~^ WARN trait bound String: Copy does not depend on any type or lifetime parameters [trivial_bounds]

fn main() {}
