// E0210: a bare parameter may not come before the first local type.
use std::ops::{Add, Mul};

struct Meters(f64);

impl<T> Mul<T> for Meters { type Output = (); fn mul(self, _: T) {} }
impl<T> Mul<Meters> for Vec<T> { type Output = (); fn mul(self, _: Meters) {} }
impl<T> Add<Meters> for T { type Output = (); fn add(self, _: Meters) {} }
//~^ ERROR type parameter `T` must be covered by another type when it appears before the first local type (`Meters`) [E0210]
impl<T> std::ops::Neg for Box<T> { type Output = (); fn neg(self) {} }
//~^ ERROR type parameter `T` must be used as the type parameter for some local type (e.g., `MyStruct<T>`) [E0210]

fn main() {}
