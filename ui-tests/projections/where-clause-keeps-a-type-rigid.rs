// Assuming the trait hides the blanket impl's value for its type.
trait Keyed {
    type Key;
}
impl<T> Keyed for T {
    type Key = u64;
}

fn through_impl<T>(key: <T as Keyed>::Key) -> u64 {
    key
}

fn through_bound<T: Keyed>(key: T::Key) -> u64 {
    key //~ ERROR mismatched types [E0308]
}

fn main() {}
