// An assertion struct still stops the build when another crate's macro writes it.
//@ proposal: trivial_bounds_lints
//@ aux-build: assertions.rs
#![feature(trivial_bounds_lints)]
extern crate assertions;

assertions::assert_copy!(TextIsCopy, String); //~ ERROR trait bound `String: Copy` does not hold

fn main() {}
