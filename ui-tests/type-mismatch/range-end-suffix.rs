// No conversion is suggested for the end of a half-open range, though one is for a closed range.
fn main() {
    let rows = 0u8..9u32; //~ ERROR mismatched types [E0308]
    let columns = 0u8..=9u32; //~ ERROR mismatched types [E0308]
}
