// A supertrait that needs `Self: Sized` is the place to blame.
trait Shape: Clone {}
trait Solid: Shape {}

fn draw(_: &dyn Shape) {} //~ ERROR the trait `Shape` is not dyn compatible [E0038]
fn print(_: &dyn Solid) {} //~ ERROR the trait `Solid` is not dyn compatible [E0038]

fn main() {}
