// When a variable's first value is on another line than its name, a mismatch points at both.
fn main() {
    let mut retries =
        3u8;
    retries = "none"; //~ ERROR mismatched types [E0308]
}
