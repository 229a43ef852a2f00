// An ordinary trait still needs its own gate for a default type.
//@ proposal: marker_trait_defaults
#![feature(marker_trait_defaults)]

trait Handle {
    type Id = u64; //~ ERROR associated type defaults are unstable
}

fn main() {}
