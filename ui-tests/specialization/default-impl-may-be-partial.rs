// A `default impl` supplies some items, and the impls beneath it the rest.
//@ check-pass
#![feature(specialization)]
#![allow(incomplete_features)]

trait Animal {
    fn legs(&self) -> u8;
    fn name(&self) -> String;
}

default impl<T> Animal for T {
    fn legs(&self) -> u8 {
        4
    }
}

struct Goat;

impl Animal for Goat {
    fn name(&self) -> String {
        "goat".into()
    }
}

fn main() {
    println!("a {} has {} legs", Goat.name(), Goat.legs());
}
