// `Self` already has its arguments.
struct Stack<T>(Vec<T>);

impl<T> Stack<T> {
    fn of_bytes() -> Self<u8> {
        todo!()
    }
}

trait Container {
    fn emptied(self) -> Box<Self<()>>;
}

fn main() {}
