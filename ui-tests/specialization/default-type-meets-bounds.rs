// Its value must still meet the trait's bounds.
#![feature(specialization)]
#![allow(incomplete_features)]

trait Keyed {
    type Key: Copy;
}

impl<T> Keyed for T {
    default type Key = String; //~ ERROR the trait bound `String: Copy` is not satisfied [E0277]
}

fn main() {}
