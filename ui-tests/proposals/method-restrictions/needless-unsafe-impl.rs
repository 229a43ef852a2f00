// An `unsafe impl` of a safe trait must define an `impl(unsafe)` method.
//@ proposal: method_impl_restriction
#![feature(method_impl_restriction)]

trait Counted {
    fn describe(&self) {}
    impl(unsafe) fn exact_len(&self) -> Option<usize> {
        None
    }
}

unsafe impl Counted for String { //~ ERROR E0199
    fn describe(&self) {}
}

fn main() {}
