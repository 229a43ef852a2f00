// Naming a generic associated type requires its own where-clauses.

trait Pool {
    type Slot<T>
    where
        T: Copy;
}

struct Stack;

impl Pool for Stack {
    type Slot<T>
        = [T; 4]
    where
        T: Copy;
}

fn main() {
    let _: <Stack as Pool>::Slot<u8> = [0; 4];
    let _: Option<<Stack as Pool>::Slot<String>> = None;
    //~^ ERROR the trait bound `String: Copy` is not satisfied
}
