// Naming a final type takes `Self: Trait`, and a chain of bare names stays ambiguous.
//@ proposal: final_associated_items
#![feature(final_associated_items)]

trait Source {
    type Iter: Iterator;
    final type Count = usize;
    final type Item = Self::Iter::Item; //~ ERROR E0223
}

fn count<T>(_: <T as Source>::Count) {}
//~^ ERROR the trait bound `T: Source` is not satisfied

fn main() {}
