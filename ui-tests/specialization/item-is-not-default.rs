// E0520: each kind of item must be marked `default` to be replaced.
#![feature(specialization)]
#![allow(incomplete_features)]

trait Encode {
    const WIDTH: usize;
    type Output;
    fn encode(&self);
}

impl<T> Encode for T {
    const WIDTH: usize = 8;
    type Output = Vec<u8>;
    fn encode(&self) {}
}

impl Encode for u8 {
    const WIDTH: usize = 1;
    //~^ ERROR `WIDTH` specializes an item from a parent `impl`, but that item is not marked `default` [E0520]
    type Output = u8;
    //~^ ERROR `Output` specializes an item from a parent `impl`, but that item is not marked `default` [E0520]
    fn encode(&self) {}
    //~^ ERROR `encode` specializes an item from a parent `impl`, but that item is not marked `default` [E0520]
}

fn main() {}
