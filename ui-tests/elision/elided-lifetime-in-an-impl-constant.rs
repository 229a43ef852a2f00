// Where the impl has a lifetime, one left out of a constant's type is a parameter that the trait's constant lacks.
#![allow(elided_lifetimes_in_associated_constant)]

trait Labelled {
    const LABEL: &'static str;
}

impl<'a> Labelled for &'a [u8] {
    const LABEL: &str = "bytes"; //~ ERROR do not match the trait declaration
}

fn main() {}
