// An assertion has no value, and its `if` is not the user's to give an `else`.
fn checked(count: u32) -> u32 {
    assert!(count > 0) //~ ERROR mismatched types [E0308]
}

fn main() {}
