// Once a where-clause proves the trait, the blanket impl's associated type is no longer seen.

trait Wrap {
    type Wrapped;
    fn wrap(self) -> Self::Wrapped;
}

impl<T> Wrap for T {
    type Wrapped = Option<T>;
    fn wrap(self) -> Option<T> {
        Some(self)
    }
}

fn through_impl<T>(value: T) -> Option<T> {
    value.wrap()
}

fn through_clause<T: Wrap>(value: T) -> Option<T> {
    value.wrap()
    //~^ ERROR mismatched types
}

fn main() {}
