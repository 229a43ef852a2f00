// Impls overlap if the crate that owns a type could one day implement the bound for it.

trait Label {}

impl<T: std::fmt::Display> Label for T {}
impl Label for Vec<u8> {}
//~^ ERROR conflicting implementations of trait `Label` for type `Vec<u8>`

fn main() {}
