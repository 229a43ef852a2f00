// rustc cannot choose between impls that differ only in lifetimes, even to check the impls themselves.
#![feature(marker_trait_attr)]

#[marker]
trait Interned {}

impl Interned for &'static str {}
impl<'a> Interned for &'a str {}

fn main() {}
