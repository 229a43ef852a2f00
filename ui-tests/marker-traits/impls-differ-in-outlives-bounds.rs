// An impl that asks nothing of lifetimes is preferred to one that does.
//@ check-pass
#![feature(marker_trait_attr)]

#[marker]
trait Storable {}

impl<T: 'static> Storable for T {}
impl<T: Copy> Storable for T {}

fn store<T: Storable>(_: T) {}

fn keep<T: Copy>(value: T) {
    store(value);
}

fn main() {}
