// A bound that fails three impls deep is blamed on the leaf, with a note for each impl on the way.

trait Persist {}

impl Persist for u32 {}
impl<T: Persist> Persist for Vec<T> {}
impl<T: Persist> Persist for Option<T> {}
impl<A: Persist, B: Persist> Persist for (A, B) {}

struct Socket;

fn save<T: Persist>() {}

fn main() {
    save::<Vec<(u32, Option<Socket>)>>();
    //~^ ERROR the trait bound `Socket: Persist` is not satisfied
}
