// With it, the same macro gives an impl exactly where one is possible.
//@ check-pass
#![feature(trivial_bounds)]

trait Encode {}

impl Encode for u32 {}

macro_rules! newtype {
    ($name:ident($inner:ty)) => {
        struct $name($inner);
        #[allow(trivial_bounds)]
        impl Encode for $name where $inner: Encode {}
    };
}

newtype!(Port(u32));
newtype!(Ports(std::ops::RangeInclusive<u32>));

fn encode(_: impl Encode) {}

fn main() {
    encode(Port(80));
}
