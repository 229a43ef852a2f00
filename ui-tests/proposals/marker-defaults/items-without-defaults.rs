// An item without a default could never be defined.
//@ proposal: marker_trait_defaults
#![feature(marker_trait_defaults)]

#[marker]
trait Cheap {
    type Cost; //~ ERROR E0714
    const COST: u32; //~ ERROR E0714
    fn cost(&self); //~ ERROR E0714
}

fn main() {}
