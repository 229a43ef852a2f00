// A projection before the last segment of a path is blamed at the part at fault, and again for the whole use.
trait Store {
    type Key;
    type Shelf<T: Copy>;
}

struct Cellar;
struct Attic;

impl Store for Cellar {
    type Key = u8;
    type Shelf<T: Copy> = u8;
}

fn open() {
    <Attic as Store>::Key::default();
    //~^ ERROR the trait bound `Attic: Store` is not satisfied [E0277]
    //~| ERROR the trait bound `Attic: Store` is not satisfied [E0277]
}

fn main() {
    <Cellar as Store>::Shelf::<String>::default();
    //~^ ERROR the trait bound `String: Copy` is not satisfied [E0277]
    //~| ERROR the trait bound `String: Copy` is not satisfied [E0277]
}
