// An unknown type is not reported in a body that has another error, which may be its cause.
fn main() {
    let pending = Vec::new();
    let retries: u8 = "three"; //~ ERROR mismatched types [E0308]
}
