// Overlapping impls could disagree about an item, so a marker trait has none.
#![feature(marker_trait_attr)]

#[marker]
trait Serializable {
    const VERSION: u32; //~ ERROR marker traits cannot have associated items [E0714]
    type Format; //~ ERROR marker traits cannot have associated items [E0714]
    fn serialize(&self) -> Vec<u8>; //~ ERROR marker traits cannot have associated items [E0714]
}

fn main() {}
