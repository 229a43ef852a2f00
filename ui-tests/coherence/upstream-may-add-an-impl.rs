// E0119: that `Vec<u8>` is not `Display` today is no promise.
trait Cell {}

impl<T: std::fmt::Display> Cell for T {}
impl Cell for Vec<u8> {}
//~^ ERROR conflicting implementations of trait `Cell` for type `Vec<u8>` [E0119]

fn main() {}
