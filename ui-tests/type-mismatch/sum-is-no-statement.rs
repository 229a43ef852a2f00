// An operation on plain values has no effect of its own, so no semicolon is suggested after it.
fn area(width: u32, height: u32) {
    Some(width * height) //~ ERROR mismatched types [E0308]
}

fn main() {}
