// A block's items are final.
//@ proposal: inherent_trait_blocks
#![feature(inherent_trait_blocks)]

trait Shape {}

impl Shape for f64 {
    const SIDES: u8 = 4; //~ ERROR cannot override `SIDES`
    fn name(&self) {} //~ ERROR cannot override `name`
}

impl Shape {
    const SIDES: u8 = 0;
    fn name(&self) {}
}

fn main() {}
