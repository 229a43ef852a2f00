// A block names one trait with distinct parameters, and holds functions and consts with bodies.
//@ proposal: inherent_trait_blocks
#![feature(inherent_trait_blocks)]

trait Convert<A, B> {}
trait Shape {}

impl<A> Convert<A, u8> {} //~ ERROR must be distinct parameters
impl<A> Convert<A, A> {} //~ ERROR must be distinct parameters
impl (impl Shape + Send) {} //~ ERROR must name exactly one trait

impl Shape {
    type Unit = f64; //~ ERROR a trait block cannot hold types
    fn area(&self) -> f64; //~ ERROR without body
    pub fn name(&self) {} //~ ERROR E0449
}

fn main() {}
