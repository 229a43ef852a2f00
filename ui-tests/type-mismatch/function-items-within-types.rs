// Function items and pointers are told apart inside other types too.
fn double(count: u8) -> u8 {
    count * 2
}

fn main() {
    let chosen = Some(double);
    let _: Option<fn(u8) -> u8> = chosen; //~ ERROR mismatched types [E0308]
}
