// An assignment in a condition was meant as `==` or as `if let`.
fn main() {
    let mut level = 1;
    let found = Some(2);
    if level = 2 {} //~ ERROR mismatched types [E0308]
    if Some(level) = found {} //~ ERROR mismatched types [E0308]
}
