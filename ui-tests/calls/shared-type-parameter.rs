// When several parameters have one generic type, the argument that fixed it is shown.
fn clamp<T: PartialOrd>(low: T, value: T, high: T) -> T {
    value
}

fn main() {
    clamp(0u8, "ten", 20.0); //~ ERROR arguments to this function are incorrect [E0308]
}
