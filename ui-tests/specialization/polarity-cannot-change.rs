// A negative impl is no specialization of a positive one.
#![feature(specialization, negative_impls)]
#![allow(incomplete_features)]

trait Shareable {}

impl<T> Shareable for T {}
impl !Shareable for std::cell::Cell<u8> {}
//~^ ERROR found both positive and negative implementation of trait `Shareable` for type `Cell<u8>`: [E0751]

fn main() {}
