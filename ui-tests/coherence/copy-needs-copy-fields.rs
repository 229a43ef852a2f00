// E0204 points at each field, and suggests the bound that would help.
#[derive(Clone, Copy)]
struct User {
    id: u32,
    name: String,
}

#[derive(Clone)]
struct Slot<T>(Option<T>);

impl<T: Clone> Copy for Slot<T> {}

fn main() {}
