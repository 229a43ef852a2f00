// A marker trait by any spelling holds no items.
//@ proposal: draft_spellings
#![feature(draft_spellings, marker_trait_attr)]

overlappable trait Cheap {
    const COST: u8; //~ ERROR E0714
}

fn main() {}
