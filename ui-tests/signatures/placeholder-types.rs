// Signatures are not inferred, but the body says what a return type or a constant's type should be.
struct Point {
    x: _,
}

const ORIGIN: (_, _) = (0u8, 0u8);

fn distance(_from: _) {}

fn name() -> Option<_> {
    Some("origin")
}

fn doubler() -> _ {
    |value: u32| value * 2
}

fn main() {}
