// A bound that names a parameter, or sits under `for<'a>`, is left alone.
//@ proposal: trivial_bounds_lints
//@ check-pass
#![feature(trivial_bounds_lints)]
#![deny(trivial_bounds)]

fn generic<T>() where Vec<T>: Copy {}
fn borrowed<'a>() where &'a mut u8: Copy {}
fn quantified() where for<'a> String: Copy {}

fn main() {}
