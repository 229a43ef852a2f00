// Two blanket impls, and a third for a type that both cover.
//@ check-pass
#![feature(marker_trait_attr)]

use std::fmt::{Debug, Display};

#[marker]
trait Printable {}

impl<T: Debug> Printable for T {}
impl<T: Display> Printable for T {}
impl Printable for String {}

fn main() {}
