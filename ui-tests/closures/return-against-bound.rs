// The first `return` is named as the source of a closure's return type, even if a bound gave that type.
fn retry(_: impl Fn() -> Option<u8>) {}

fn main() {
    retry(|| return 3); //~ ERROR mismatched types [E0308]
}
