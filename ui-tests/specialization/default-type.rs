// A type that a final impl gives is known.
//@ check-pass
#![feature(specialization)]
#![allow(incomplete_features)]

trait Storage {
    type Repr;
}

impl<T> Storage for T {
    default type Repr = Vec<T>;
}

impl Storage for bool {
    type Repr = u64;
}

fn main() {
    let _bits: <bool as Storage>::Repr = 0b1011u64;
}
