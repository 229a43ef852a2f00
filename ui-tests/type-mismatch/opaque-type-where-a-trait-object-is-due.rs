// An `impl Trait` that has the trait of the expected `dyn` type could be boxed into one.
use std::fmt::Display;

fn label() -> impl Display {
    "fragile"
}

fn labels() -> Vec<Box<dyn Display>> {
    let boxed = vec![Box::new(label())];
    boxed //~ ERROR mismatched types [E0308]
}

fn main() {}
