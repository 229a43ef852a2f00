// One impl that is needlessly `unsafe` does not hide the errors of the trait's other impls.
//@ proposal: method_impl_restriction
#![feature(method_impl_restriction)]

trait Counted {
    impl(unsafe) fn exact_len(&self) -> Option<usize> {
        None
    }
}

unsafe impl Counted for u8 {} //~ ERROR E0199

impl Counted for String {
    fn exact_len(&self) -> Option<usize> { //~ ERROR E0200
        Some(self.len())
    }
}

fn main() {}
