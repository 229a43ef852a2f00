// A const parameter has to be inferred like any other.
fn zeroed<const LEN: usize>() -> [u8; LEN] {
    [0; LEN]
}

fn discarded() {
    zeroed(); //~ ERROR type annotations needed [E0284]
}

fn kept() {
    let buffer = zeroed(); //~ ERROR type annotations needed for `[u8; _]` [E0284]
}

fn main() {}
