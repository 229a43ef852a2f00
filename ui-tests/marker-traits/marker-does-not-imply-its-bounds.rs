// Knowing that the marker holds says nothing about which impl made it hold.
#![feature(marker_trait_attr)]

#[marker]
trait Duplicable {}

impl<T: Clone> Duplicable for T {}
impl<T: Default> Duplicable for T {}

fn spare<T: Duplicable>() -> T {
    Default::default() //~ ERROR the trait bound `T: Default` is not satisfied [E0277]
}

fn main() {}
