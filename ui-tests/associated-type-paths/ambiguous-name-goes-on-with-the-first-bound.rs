// After an ambiguous binding of the library's, the first supertrait takes the value and only the other lacks one.
use std::ops::Mul;

trait Scalable: Mul<f32> + Mul<f64> {}

fn enlarge(_: &dyn Scalable<Output = f64>) {}
//~^ ERROR ambiguous associated type `Output` in bounds of `Scalable` [E0222]
//~| ERROR the value of the associated type `Output` in `Mul<f32>` must be specified [E0191]

fn main() {}
