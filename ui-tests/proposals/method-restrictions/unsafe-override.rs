// An `impl(unsafe)` method may be defined in an `unsafe impl` only.
//@ proposal: method_impl_restriction
//@ run-rustfix
#![feature(method_impl_restriction)]

pub trait Counted {
    impl(unsafe) fn exact_len(&self) -> Option<usize> {
        None
    }
}

impl Counted for std::io::Stdin {}

unsafe impl Counted for String {
    fn exact_len(&self) -> Option<usize> {
        Some(self.len())
    }
}

impl Counted for Vec<u8> {
    fn exact_len(&self) -> Option<usize> { //~ ERROR E0200
        Some(self.len())
    }
}

fn main() {}
