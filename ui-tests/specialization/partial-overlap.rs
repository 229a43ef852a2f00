// Impls that overlap while neither covers the other are still a conflict.
#![feature(specialization)]
#![allow(incomplete_features)]

trait Pair {}

impl<T> Pair for (T, String) {}
impl<T> Pair for (String, T) {}
//~^ ERROR conflicting implementations of trait `Pair` for type `(String, String)` [E0119]

trait Reset {}

impl<T: Clone> Reset for T {}
impl<T: Default> Reset for T {} //~ ERROR conflicting implementations of trait `Reset` [E0119]

fn main() {}
