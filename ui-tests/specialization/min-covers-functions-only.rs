// `default type`, `default const` and `default impl` need the full gate.
#![feature(min_specialization)]

trait Storage {
    const INLINE: bool;
    type Repr;
}

impl<T> Storage for T {
    default const INLINE: bool = false; //~ ERROR specialization is unstable [E0658]
    default type Repr = Box<T>; //~ ERROR specialization is unstable [E0658]
}

fn main() {}
