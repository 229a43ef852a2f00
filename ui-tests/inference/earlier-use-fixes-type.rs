// The use that fixed a variable's type is shown with the later one that disagrees.
fn main() {
    let mut ids = Vec::new();
    ids.push(1u32);
    ids.push("two"); //~ ERROR mismatched types [E0308]
}
