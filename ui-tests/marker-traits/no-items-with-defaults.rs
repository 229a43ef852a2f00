// A default does not help.
#![feature(marker_trait_attr, associated_type_defaults)]

#[marker]
trait Pooled {
    const POOL_SIZE: usize = 16; //~ ERROR marker traits cannot have associated items [E0714]
    type Key = String; //~ ERROR marker traits cannot have associated items [E0714]
    fn recycle(&self) {} //~ ERROR marker traits cannot have associated items [E0714]
}

fn main() {}
