// An enum takes the smallest tag that fits, or none where a field has values to spare.
use std::mem::size_of;

enum Status {
    Ok = 200,
    Teapot = 418,
}

fn main() {
    let _: [u8; 2] = [0; size_of::<Status>()];
    let _: [u8; 8] = [0; size_of::<Option<&str>>()]; //~ ERROR mismatched types [E0308]
    let _: [u8; 4] = [0; size_of::<Option<u32>>()]; //~ ERROR mismatched types [E0308]
}
