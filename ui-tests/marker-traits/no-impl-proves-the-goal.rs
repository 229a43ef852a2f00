// With neither bound, it fails.
#![feature(marker_trait_attr)]

use std::fmt::{Debug, Display};

#[marker]
trait Printable {}

impl<T: Debug> Printable for T {}
impl<T: Display> Printable for T {}

struct Secret;

fn show<T: Printable>(_: T) {}

fn main() {
    show(Secret); //~ ERROR the trait bound `Secret: Printable` is not satisfied [E0277]
}
