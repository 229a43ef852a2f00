// No number converts by itself, and the suggestion depends on whether the conversion can fail.
fn main() {
    let small: u8 = 1;
    let large: u64 = small; //~ ERROR mismatched types [E0308]
    let back: u8 = large; //~ ERROR mismatched types [E0308]
    let ratio: f64 = 2f32; //~ ERROR mismatched types [E0308]
    let whole: f32 = 3; //~ ERROR mismatched types [E0308]
}
