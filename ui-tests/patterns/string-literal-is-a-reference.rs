// A string literal looks through no reference, though a number does.
fn main() {
    for word in ["yes", "no"].iter() {
        if let "yes" = word {} //~ ERROR mismatched types [E0308]
    }
    for number in [1, 2].iter() {
        if let 1 = number {}
    }
}
