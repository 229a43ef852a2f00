// An impl that leaves an associated type out gets the default, but the trait's own methods cannot count on it.

#![feature(associated_type_defaults)]

trait Counter {
    type Count = u32;

    fn zero() -> Self::Count {
        0u32
        //~^ ERROR mismatched types
    }
}

struct Visits;

impl Counter for Visits {}

fn main() {
    let _: u32 = Visits::zero();
}
