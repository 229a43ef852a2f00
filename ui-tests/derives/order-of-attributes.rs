// The impls of a later `#[derive]` come first, and so do their errors.
struct Handle;

#[derive(Clone)]
#[derive(Default)]
struct Window(Handle);
//~^ ERROR the trait bound `Handle: Default` is not satisfied [E0277]
//~| ERROR the trait bound `Handle: Clone` is not satisfied [E0277]

fn main() {}
