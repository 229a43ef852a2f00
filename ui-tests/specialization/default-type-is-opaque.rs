// A `default type` could be replaced, so not even its own impl may rely on it.
#![feature(specialization)]
#![allow(incomplete_features)]

trait Storage {
    type Repr;
    fn empty() -> Self::Repr;
}

impl<T> Storage for T {
    default type Repr = Vec<T>;

    default fn empty() -> Self::Repr {
        Vec::<T>::new() //~ ERROR mismatched types [E0308]
    }
}

fn bytes() -> Vec<u8> {
    <u8 as Storage>::empty() //~ ERROR mismatched types [E0308]
}

fn main() {}
