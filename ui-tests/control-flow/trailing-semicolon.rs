// A semicolon after the last expression throws the result away.
fn square(side: u32) -> u32 { //~ ERROR mismatched types [E0308]
    side * side;
}

fn main() {}
