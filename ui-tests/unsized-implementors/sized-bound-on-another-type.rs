// The bound must be on `Self`.
trait Holder<T: ?Sized> {
    fn take(&self) -> T
    where
        T: Sized;
}

impl Holder<str> for str {} //~ ERROR not all trait items implemented, missing: `take` [E0046]

fn main() {}
