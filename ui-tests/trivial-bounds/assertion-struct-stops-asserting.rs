// The gate lets an unused assertion struct compile.
//@ check-pass
#![feature(trivial_bounds)]

struct AssertNameIsCopy where String: Copy;

fn main() {}
