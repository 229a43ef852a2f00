// The path must name a module.
//@ proposal: impl_restriction
#![feature(impl_restriction)]

struct Registry;

pub impl(in crate::Registry) trait Backend {} //~ ERROR E0577

fn main() {}
