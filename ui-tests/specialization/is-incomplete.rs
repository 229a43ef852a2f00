// The full feature comes with a warning.
//@ check-pass
#![feature(specialization)]

fn main() {}
