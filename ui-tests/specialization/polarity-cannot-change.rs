// A negative impl is no specialization of a positive one.
#![feature(specialization, negative_impls)]
#![allow(incomplete_features)]

trait Shareable {}

impl<T> Shareable for T {}
impl !Shareable for std::cell::Cell<u8> {}

fn main() {}
