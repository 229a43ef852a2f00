// The elements of `vec!` are coerced to the element type that is expected, and must be known in the end.
use std::fmt::Display;

fn labels() -> Vec<Box<dyn Display>> {
    vec![Box::new(7), Box::new("seven"), 'x'] //~ ERROR mismatched types [E0308]
}

fn rows() -> Vec<&'static [u8]> {
    vec![&[1], &[1, 2]]
}

fn main() {
    let seats = vec![None]; //~ ERROR type annotations needed for `Vec<Option<_>>` [E0282]
}
