// An impl may define nothing.
//@ proposal: marker_trait_defaults
#![feature(marker_trait_defaults)]

#[marker]
trait Cheap {
    const COST: u32 = 1;
}

impl Cheap for u8 {}

impl Cheap for u16 { //~ ERROR E0715
    const COST: u32 = 2;
}

fn main() {}
