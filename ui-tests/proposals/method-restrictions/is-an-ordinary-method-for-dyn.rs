// A restricted method has a vtable slot, so a generic one costs dyn-compatibility.
//@ proposal: method_impl_restriction
#![feature(method_impl_restriction)]

trait Logger {
    impl(crate) fn log<T: ToString>(&self, value: T) {}
}

fn install(_: Box<dyn Logger>) {} //~ ERROR the trait `Logger` is not dyn compatible

fn main() {}
