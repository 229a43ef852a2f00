// The suggested constraint on a generic associated type has its arguments.
trait Storage {
    type Handle<T>;
    fn put<T>(value: T) -> Self::Handle<T>;
}

fn boxed<S: Storage>() -> Box<u8> {
    S::put(1u8) //~ ERROR mismatched types [E0308]
}

fn main() {}
