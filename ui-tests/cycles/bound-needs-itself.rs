// Finding `T::Output` would need the very bound that it stands in.
use std::ops::Add;

fn accumulate<T: Add<T::Output>>(_: T) {}
//~^ ERROR cycle detected when computing the bounds for type parameter `T` [E0391]

fn main() {}
