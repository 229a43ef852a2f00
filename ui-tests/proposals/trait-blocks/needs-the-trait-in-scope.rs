// The items belong to the trait, wherever in its crate the block stands.
//@ proposal: inherent_trait_blocks
#![feature(inherent_trait_blocks)]

mod geometry {
    pub trait Shape {}
    impl Shape for u8 {}
}

mod extras {
    use crate::geometry::Shape;

    fn unit() -> f64 {
        1.0
    }

    impl Shape {
        fn weight(&self) -> f64 {
            unit()
        }
    }
}

fn imported() -> f64 {
    use geometry::Shape;
    7u8.weight()
}

fn main() {
    7u8.weight(); //~ ERROR no method named `weight`
}
