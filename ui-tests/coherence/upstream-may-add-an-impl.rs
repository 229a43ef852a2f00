// E0119: that `Vec<u8>` is not `Display` today is no promise.
trait Cell {}

impl<T: std::fmt::Display> Cell for T {}
impl Cell for Vec<u8> {}

fn main() {}
