// The module must enclose the trait.
//@ proposal: impl_restriction
#![feature(impl_restriction)]

mod backends {}

mod api {
    pub impl(in crate::backends) trait Backend {}
    //~^ ERROR trait implementation can only be restricted to ancestor modules
}

fn main() {}
