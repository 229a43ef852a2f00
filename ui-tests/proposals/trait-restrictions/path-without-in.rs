// A longer path needs `in`.
//@ proposal: impl_restriction
//@ run-rustfix
#![feature(impl_restriction)]

pub mod api {
    pub impl(crate::api) trait Backend {} //~ ERROR incorrect `impl` restriction
}

fn main() {}
