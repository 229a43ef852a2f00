// `default type`, `default const` and `default impl` need the full gate.
#![feature(min_specialization)]

trait Storage {
    const INLINE: bool;
    type Repr;
}

impl<T> Storage for T {
    default const INLINE: bool = false;
    default type Repr = Box<T>;
}

fn main() {}
