// So does an impl that takes the trait's own default.
#![feature(specialization)]
#![allow(incomplete_features)]

trait Cost {
    fn cost(&self) -> u32 {
        10
    }
}

impl<T> Cost for T {}

impl Cost for u8 {
    fn cost(&self) -> u32 {
        1
    }
}

fn main() {}
