// Another crate may call a block's items, but not add a block.
//@ proposal: inherent_trait_blocks
//@ aux-build: shapes.rs
#![feature(inherent_trait_blocks)]
extern crate shapes;

use shapes::Shape;

impl Shape { //~ ERROR E0116
    fn doubled(&self) -> f64 {
        self.area() * 2.0
    }
}

fn visible(shape: &impl Shape) -> bool {
    !shape.is_empty()
}

fn main() {}
