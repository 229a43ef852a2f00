// rustc cannot choose between impls that differ only in lifetimes, even to check the impls themselves.
#![feature(marker_trait_attr)]

#[marker]
trait Interned {}

impl Interned for &'static str {}
//~^ ERROR type annotations needed: cannot satisfy `&'static str: Interned` [E0283]
impl<'a> Interned for &'a str {}
//~^ ERROR type annotations needed: cannot satisfy `&'a str: Interned` [E0283]

fn main() {}
