// A restriction goes on a trait's function that has a body and is not final.
//@ proposal: method_impl_restriction
#![feature(method_impl_restriction)]

trait Stream {
    impl(crate) fn open(&self); //~ ERROR a method with an `impl` restriction must have a body
    impl(crate) const LIMIT: usize = 8; //~ ERROR only allowed on associated functions in traits
    final impl(crate) fn close(&self) {} //~ ERROR `final` cannot be combined with an `impl` restriction
}

struct File;
impl File {
    impl(crate) fn flush(&self) {} //~ ERROR only allowed on associated functions in traits
}

impl(crate) fn helper() {} //~ ERROR only allowed on associated functions in traits

fn main() {}
