// An unsafe marker trait needs `unsafe` on each impl.
#![feature(marker_trait_attr)]

#[marker]
unsafe trait Zeroable {}

unsafe impl<T> Zeroable for *const T {}
unsafe impl Zeroable for *const u8 {}
impl Zeroable for u8 {} //~ ERROR the trait `Zeroable` requires an `unsafe impl` declaration [E0200]

fn main() {}
