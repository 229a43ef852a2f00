// A projection before the last segment of a path is blamed at the type at fault, and again for the whole use.
trait Store {
    type Key;
}

struct Cellar;
struct Attic;

impl Store for Cellar {
    type Key = u8;
}

fn main() {
    <Attic as Store>::Key::default();
    //~^ ERROR the trait bound `Attic: Store` is not satisfied [E0277]
    //~| ERROR the trait bound `Attic: Store` is not satisfied [E0277]
}
