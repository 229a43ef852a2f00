// A subtrait's item with a supertrait's name can be linted where it is defined.
//@ check-pass
#![feature(supertrait_item_shadowing)]
#![warn(shadowing_supertrait_items)]

trait Vehicle {
    fn start(&self) {}
}

trait Car: Vehicle {
    fn start(&self) {}
    //~^ WARN trait item `start` from `Car` shadows identically named item from supertrait [shadowing_supertrait_items]
}

fn main() {}
