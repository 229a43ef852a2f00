// A goal holds by the first impl, by the second, or by both.
//@ check-pass
#![feature(marker_trait_attr)]

use std::fmt::{self, Debug, Display};

#[marker]
trait Printable {}

impl<T: Debug> Printable for T {}
impl<T: Display> Printable for T {}

struct Banner;

impl Display for Banner {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "welcome")
    }
}

fn show<T: Printable>(_: T) {}

fn main() {
    show(vec![1u8, 2]);
    show(Banner);
    show(String::from("both"));
}
