// A `&` before a parameter's name was meant for its type.
fn show(&count: u32) {} //~ ERROR mismatched types [E0308]

fn main() {}
