// A negative impl is a promise that the bound will never hold.
//@ proposal: omit_unsatisfiable_members
//@ check-pass
#![feature(omit_unsatisfiable_members)]

trait Duplicate {
    fn duplicate(&self) -> Self
    where
        Self: Clone;
}

impl<T> Duplicate for &mut T {}

fn main() {}
