// A type that would contain itself ends the check of its function, but not of the others.
fn nest() {
    let mut inner;
    let outer = Box::new(inner); //~ ERROR overflow assigning `Box<_>` to `_` [E0275]
    inner = outer;
}

fn main() {
    let count: u32 = "many"; //~ ERROR mismatched types [E0308]
}
