// A final type is expanded before dyn-compatibility is judged.
//@ proposal: final_associated_items
#![feature(final_associated_items)]

trait Shape {
    final type Boxed = Box<Self>;
    fn duplicate(&self) -> Self::Boxed;
}

fn draw(_: &dyn Shape) {} //~ ERROR the trait `Shape` is not dyn compatible

fn main() {}
