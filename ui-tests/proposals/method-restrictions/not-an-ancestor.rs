// The module must enclose the trait.
//@ proposal: method_impl_restriction
#![feature(method_impl_restriction)]

mod backends {}

mod stream {
    pub trait Stream {
        impl(in crate::backends) fn open(&self) {}
        //~^ ERROR method implementation can only be restricted to ancestor modules
    }
}

fn main() {}
