#![feature(inherent_trait_blocks)]

pub trait Shape {
    fn area(&self) -> f64;
}

impl (impl Shape) {
    fn is_empty(&self) -> bool {
        self.area() == 0.0
    }
}
