// A macro that bounds an impl on a field's type fails for the types that lack the trait.
trait Encode {}

impl Encode for u32 {}

macro_rules! newtype {
    ($name:ident($inner:ty)) => {
        struct $name($inner);
        impl Encode for $name where $inner: Encode {}
        //~^ ERROR the trait bound `std::ops::RangeInclusive<u32>: Encode` is not satisfied [E0277]
    };
}

newtype!(Port(u32));
newtype!(Ports(std::ops::RangeInclusive<u32>));

fn main() {}
