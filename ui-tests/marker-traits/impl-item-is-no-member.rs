// In an impl of a proper marker trait, any item is simply unknown.
#![feature(marker_trait_attr)]

#[marker]
trait Trusted {}

impl Trusted for String {
    fn verify(&self) {} //~ ERROR method `verify` is not a member of trait `Trusted` [E0407]
}

fn main() {}
