// An empty trait is not a marker trait until it says so, even with the gate on.
#![feature(marker_trait_attr)]

use std::fmt::{Debug, Display};

trait Printable {}

impl<T: Debug> Printable for T {}
impl<T: Display> Printable for T {}
//~^ ERROR conflicting implementations of trait `Printable` [E0119]

fn main() {}
