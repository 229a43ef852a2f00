// A block's items work on concrete types, parameters, `impl Trait` and `dyn Trait`, by method call or path.
//@ proposal: inherent_trait_blocks
//@ check-pass
#![feature(inherent_trait_blocks)]

trait Shape {
    fn area(&self) -> f64;
}

impl Shape {
    const TOLERANCE: f64 = 1e-9;

    fn is_empty(&self) -> bool {
        self.area() < Self::TOLERANCE
    }

    fn scaled_area<F: Into<f64>>(&self, factor: F) -> f64 {
        self.area() * factor.into()
    }
}

struct Square(f64);
impl Shape for Square {
    fn area(&self) -> f64 {
        self.0 * self.0
    }
}

fn report<S: Shape + ?Sized>(generic: &S, opaque: impl Shape, object: &dyn Shape) {
    println!("{} {} {}", generic.is_empty(), opaque.is_empty(), object.scaled_area(2u8));
    println!("{} {}", S::TOLERANCE, Shape::is_empty(object));
}

fn main() {
    let square = Square(2.0);
    assert!(!<Square as Shape>::is_empty(&square));
    report(&square, Square(1.0), &square);
}
