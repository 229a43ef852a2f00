// As in a trait, `Self` is not known to have a size.
//@ proposal: inherent_trait_blocks
#![feature(inherent_trait_blocks)]

trait Shape {}

impl Shape {
    fn footprint(&self) -> usize {
        std::mem::size_of::<Self>() //~ ERROR the size for values of type `Self`
    }
}

fn main() {}
