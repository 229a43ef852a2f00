// The lint, unlike the error, does count a bound under `for<'a>`.
//@ check-pass
#![feature(trivial_bounds)]

fn duplicate() where for<'a> String: Copy {}
//~^ WARN trait bound String: Copy does not depend on any type or lifetime parameters [trivial_bounds]

fn main() {}
