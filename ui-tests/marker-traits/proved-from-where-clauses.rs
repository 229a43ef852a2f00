// In generic code either bound is enough, and none is not.
#![feature(marker_trait_attr)]

#[marker]
trait Duplicable {}

impl<T: Clone> Duplicable for T {}
impl<T: Default> Duplicable for T {}

fn pool<T: Duplicable>() {}

fn by_clone<T: Clone>() {
    pool::<T>();
}

fn by_default<T: Default>() {
    pool::<T>();
}

fn by_nothing<T>() {
    pool::<T>(); //~ ERROR the trait bound `T: Duplicable` is not satisfied [E0277]
}

fn main() {}
