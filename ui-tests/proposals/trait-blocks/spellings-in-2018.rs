// Before 2021 a bare trait still means `dyn Trait`, and the other two spellings make a block.
//@ proposal: inherent_trait_blocks
//@ edition: 2018
#![feature(inherent_trait_blocks)]
#![allow(bare_trait_objects)]

trait Shape {}
impl Shape for f64 {}

impl Shape {
    fn on_objects(&self) {}
}

impl (impl Shape) {
    fn parenthesized(&self) {}
}

final impl Shape {
    fn keyworded(&self) {}
}

fn main() {
    1.0f64.parenthesized();
    1.0f64.keyworded();
    1.0f64.on_objects(); //~ ERROR no method named `on_objects`
}
