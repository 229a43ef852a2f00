// A private type or trait in a more visible signature is linted.
//@ check-pass
#![allow(dead_code)]

struct Secret;
trait Sealed {}

pub fn reveal() -> Secret {
//~^ WARN type `Secret` is more private than the item `reveal` [private_interfaces]
    Secret
}

pub trait Plugin: Sealed {}
//~^ WARN trait `Sealed` is more private than the item `Plugin` [private_bounds]

fn main() {}
