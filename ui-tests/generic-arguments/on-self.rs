// `Self` already has its arguments.
struct Stack<T>(Vec<T>);

impl<T> Stack<T> {
    fn of_bytes() -> Self<u8> { //~ ERROR type arguments are not allowed on self type [E0109]
        todo!()
    }
}

trait Container {
    fn emptied(self) -> Box<Self<()>>; //~ ERROR type arguments are not allowed on self type [E0109]
}

fn main() {}
