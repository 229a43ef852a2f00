// A final type's own bounds are checked once, however many impls there are.
//@ proposal: final_associated_items
#![feature(final_associated_items)]

trait Named {
    final type Name: Copy = String; //~ ERROR the trait bound `String: Copy` is not satisfied
}

impl Named for u8 {}
impl Named for u16 {}

fn main() {}
