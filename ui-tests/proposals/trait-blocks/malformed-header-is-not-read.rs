// The header of a block that names no single trait is reported once, whatever else it holds.
//@ proposal: inherent_trait_blocks
#![feature(inherent_trait_blocks)]

trait Shape {}

impl<T: Shape(u8)::Unit> (impl Shape(T)::Unit + Send) {} //~ ERROR must name exactly one trait

fn main() {}
