// The left side of a destructuring assignment is checked as a pattern whose holes are places.
fn main() {
    let (mut low, mut high) = (0, 9);
    (low, high) = (high, low);
    (low, high) = (1, 2, 3); //~ ERROR mismatched types [E0308]
    [low, _] = ["one", "two"]; //~ ERROR mismatched types [E0308]
}
