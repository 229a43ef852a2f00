// A block may not repeat a name of the trait or of an earlier block.
//@ proposal: inherent_trait_blocks
#![feature(inherent_trait_blocks)]

trait Shape {
    fn area(&self) -> f64;
}

impl Shape {
    fn area(&self) -> f64 { 0.0 } //~ ERROR E0592
    fn name(&self) {}
}

impl Shape {
    fn name(&self) {} //~ ERROR E0592
}

fn main() {}
