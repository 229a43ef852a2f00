// The method exists, but on an impl whose bounds do not hold.
use std::collections::HashSet;

struct Handle;

#[derive(Clone)]
struct Slot<T>(T);

struct Pool<T>(Vec<T>);

impl<T: Default + Clone> Pool<T> {
    fn grow(&mut self) {}
}

fn main() {
    vec![Handle].clone();
    //~^ ERROR the method `clone` exists for struct `Vec<Handle>`, but its trait bounds were not satisfied [E0599]
    Slot(Handle).clone();
    //~^ ERROR the method `clone` exists for struct `Slot<Handle>`, but its trait bounds were not satisfied [E0599]
    Pool(vec![Handle]).grow();
    //~^ ERROR the method `grow` exists for struct `Pool<Handle>`, but its trait bounds were not satisfied [E0599]
    let mut set: HashSet<Handle> = HashSet::new();
    set.insert(Handle);
    //~^ ERROR the method `insert` exists for struct `HashSet<Handle>`, but its trait bounds were not satisfied [E0599]
    Some(Handle).unwrap_or_default();
    //~^ ERROR the trait bound `Handle: Default` is not satisfied [E0277]
}
