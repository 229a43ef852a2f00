// A default does not help.
#![feature(marker_trait_attr, associated_type_defaults)]

#[marker]
trait Pooled {
    const POOL_SIZE: usize = 16;
    type Key = String;
    fn recycle(&self) {}
}

fn main() {}
