// Object types differ by their trait, by their bindings, or by their auto traits.
use std::fmt::{Debug, Display};

fn shown(value: &dyn Debug) -> &dyn Display {
    value //~ ERROR mismatched types [E0308]
}

fn widened(digits: Box<dyn Iterator<Item = u8>>) -> Box<dyn Iterator<Item = u32>> {
    digits //~ ERROR mismatched types [E0308]
}

fn sendable(value: Box<dyn Debug>) -> Box<dyn Debug + Send> {
    value //~ ERROR mismatched types [E0308]
}

fn main() {}
