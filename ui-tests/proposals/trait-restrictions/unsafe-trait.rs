// The restriction comes before `unsafe`, and both apply.
//@ proposal: impl_restriction
#![feature(impl_restriction)]

mod memory {
    pub impl(self) unsafe trait Zeroable {}
    unsafe impl Zeroable for u8 {}
}

unsafe impl memory::Zeroable for u16 {} //~ ERROR trait cannot be implemented outside `crate::memory`

fn main() {}
