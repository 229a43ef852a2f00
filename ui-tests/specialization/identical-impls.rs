// Nor does an impl specialize its twin.
#![feature(specialization)]
#![allow(incomplete_features)]

trait Flush {}

impl<T: Clone> Flush for Vec<T> {}
impl<U: Clone> Flush for Vec<U> {}
//~^ ERROR conflicting implementations of trait `Flush` for type `Vec<_>` [E0119]

fn main() {}
