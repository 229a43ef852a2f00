// Two negative impls of a marker trait agree with each other.
//@ check-pass
#![feature(marker_trait_attr, negative_impls)]

#[marker]
trait Portable {}

impl<T> !Portable for *const T {}
impl !Portable for *const u8 {}

fn main() {}
