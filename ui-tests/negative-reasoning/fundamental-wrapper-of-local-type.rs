// A box or reference of a local type counts as local, so its missing impls may be relied on. An `Option` does not.

use std::fmt::LowerHex;

trait Dump {}

struct Page;

impl<T: LowerHex> Dump for T {}
impl Dump for Box<Page> {}
impl Dump for &Page {}
impl Dump for Option<Page> {}
//~^ ERROR conflicting implementations of trait `Dump` for type `Option<Page>`

fn main() {}
