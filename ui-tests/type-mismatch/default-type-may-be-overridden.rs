// An impl cannot rely on the value of its own `default` type.
#![feature(specialization)]
#![allow(incomplete_features)]

trait Encode {
    type Bytes;
    fn encode(&self) -> Self::Bytes;
}

impl<T> Encode for T {
    default type Bytes = Vec<u8>;
    fn encode(&self) -> Self::Bytes {
        Vec::<u8>::new() //~ ERROR mismatched types [E0308]
    }
}

fn main() {}
