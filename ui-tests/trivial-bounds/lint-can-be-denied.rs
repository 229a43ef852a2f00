// Denying it keeps assertion structs working, and `allow` makes an exception.
#![feature(trivial_bounds)]
#![deny(trivial_bounds)]

struct AssertCopy where String: Copy;

#[allow(trivial_bounds)]
struct Conditional where String: Copy;

fn main() {}
