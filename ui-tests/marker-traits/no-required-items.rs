// Overlapping impls could disagree about an item, so a marker trait has none.
#![feature(marker_trait_attr)]

#[marker]
trait Serializable {
    const VERSION: u32;
    type Format;
    fn serialize(&self) -> Vec<u8>;
}

fn main() {}
