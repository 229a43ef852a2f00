// E0204 points at each field, and suggests the bound that would help.
#[derive(Clone, Copy)]
struct User { //~ ERROR the trait `Copy` cannot be implemented for this type [E0204]
    id: u32,
    name: String,
}

#[derive(Clone)]
struct Slot<T>(Option<T>);

impl<T: Clone> Copy for Slot<T> {}
//~^ ERROR the trait `Copy` cannot be implemented for this type [E0204]

fn main() {}
