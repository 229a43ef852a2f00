// The lint, unlike the error, does count a bound under `for<'a>`.
//@ check-pass
#![feature(trivial_bounds)]

fn duplicate() where for<'a> String: Copy {}

fn main() {}
