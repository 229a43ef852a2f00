// A closure is not generic: its first call settles its parameters.
fn main() {
    let identity = |value| value;
    identity(1u8);
    identity("two"); //~ ERROR mismatched types [E0308]
}
