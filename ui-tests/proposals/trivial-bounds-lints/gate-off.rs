// Without the proposal there is one lint, which does not tell true from false.
//@ check-pass
#![feature(trivial_bounds)]
#![allow(trivially_false_bounds)] //~ WARN unknown lint

fn twice() where String: Copy {} //~ WARN does not depend on any type or lifetime parameters

fn main() {}
