// A marker trait can be a `dyn` type, but is no auto trait.
#![feature(marker_trait_attr)]

use std::fmt::Debug;

#[marker]
trait Token {}

impl Token for u8 {}

fn keep(_: Box<dyn Token + Send>) {}

fn show(_: &(dyn Debug + Token)) {}
//~^ ERROR only auto traits can be used as additional traits in a trait object [E0225]

fn main() {}
