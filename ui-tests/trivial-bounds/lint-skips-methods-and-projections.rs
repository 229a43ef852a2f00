// The lint passes over a method's bounds, and an equality beside its trait.
//@ check-pass
#![feature(trivial_bounds)]

struct Config;

impl Config {
    fn reload(&self) where String: Copy {}
}

fn keys() where Vec<u8>: IntoIterator<Item = u8> {}
//~^ WARN trait bound Vec<u8>: IntoIterator does not depend on any type or lifetime parameters [trivial_bounds]

fn main() {}
