// A reference in a closure's parameter type stands for every lifetime, even where no bound is expected.
//@ check-pass
use std::fmt::Debug;

fn inspect(show: impl Fn(&dyn Debug)) {}

fn main() {
    let is_even = |number: &u32| number % 2 == 0;
    vec![1, 2].retain(is_even);
    let show = |item: &dyn Debug| println!("{item:?}");
    inspect(show);
}
