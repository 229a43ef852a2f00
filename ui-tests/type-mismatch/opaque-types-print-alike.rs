// Two opaque types with the same bounds are told apart by their labels.
fn evens() -> impl Iterator<Item = u8> {
    (0..9).step_by(2)
}

fn odds() -> impl Iterator<Item = u8> {
    (1..9).step_by(2)
}

fn main() {
    let mut digits = evens();
    digits = odds(); //~ ERROR mismatched types [E0308]
}
