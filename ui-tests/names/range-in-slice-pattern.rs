// `name..` and `..name` in a slice pattern are ranges, and were probably meant to bind the rest.
fn head(readings: &[u8]) {
    if let [_first, ..others] = readings {}
    //~^ ERROR cannot find value `others` in this scope [E0425]
}

fn main() {}
