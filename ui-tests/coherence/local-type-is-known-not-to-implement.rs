// Of a local type this crate knows all.
//@ check-pass
trait Cell {}

struct Blank;

impl<T: std::fmt::Display> Cell for T {}
impl Cell for Blank {}

fn main() {}
