// A false bound that an alias brings in is blamed on the bounds of the parameter.
#![feature(trait_alias)]

trait Stores<T> = where T: Copy;

fn load<S: Stores<String>>(store: S) {}
//~^ ERROR the trait bound `String: Copy` is not satisfied [E0277]

fn main() {}
