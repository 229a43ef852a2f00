// Without the proposal, a default does not admit an item to a marker trait.
#![feature(marker_trait_attr)]

#[marker]
trait Cheap {
    const COST: u32 = 1; //~ ERROR E0714
}

fn main() {}
