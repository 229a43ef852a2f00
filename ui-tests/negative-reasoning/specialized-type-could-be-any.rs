// Overlap does not look through a type that two impls define, though one specializes the other.
#![feature(specialization)]
#![allow(incomplete_features)]
trait Storage {
    type Repr;
}
impl<T> Storage for T {
    default type Repr = usize;
}
impl Storage for bool {
    type Repr = u8;
}

trait Pack {}
impl Pack for u32 {}
impl Pack for <bool as Storage>::Repr {}
//~^ ERROR conflicting implementations of trait `Pack` for type `u32` [E0119]

fn main() {}
