// `trivial_bounds` sets both lints.
//@ proposal: trivial_bounds_lints
#![feature(trivial_bounds_lints)]

#[allow(trivial_bounds)]
fn quiet() where u8: Copy, String: Copy {}

#[deny(trivial_bounds)]
fn strict() where u8: Copy {} //~ ERROR always holds

#[warn(trivially_false_bounds)]
fn lenient() where String: Copy {} //~ WARN does not hold

fn main() {}
