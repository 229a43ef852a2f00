// An impl that leaves an item out closes it to those beneath.
#![feature(specialization)]
#![allow(incomplete_features)]

trait Cost {
    fn cost(&self) -> u32;
}

impl<T> Cost for T {
    default fn cost(&self) -> u32 {
        10
    }
}

impl<T: Clone> Cost for T {}

impl Cost for u8 {
    fn cost(&self) -> u32 {
    //~^ ERROR `cost` specializes an item from a parent `impl`, but that item is not marked `default` [E0520]
        1
    }
}

fn main() {}
