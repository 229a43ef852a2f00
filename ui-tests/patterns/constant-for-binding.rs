// A name in a pattern that is also a constant's does not bind.
const TIMEOUT: u32 = 30;

fn main() {
    let TIMEOUT = "half a minute"; //~ ERROR mismatched types [E0308]
}
