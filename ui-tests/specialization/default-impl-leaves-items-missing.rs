// What neither impl has is still E0046.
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

impl Animal for Goat {} //~ ERROR not all trait items implemented, missing: `name` [E0046]

fn main() {}
