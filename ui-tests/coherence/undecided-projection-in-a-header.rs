// A projection in a header may be any type: it overlaps as `_` does, and it is not a local type.
trait Describe {}

impl<T> Describe for T {}
impl<I: Iterator> Describe for (I, I::Item) {} //~ ERROR conflicting implementations of trait `Describe` for type `(_, _)`

impl<I: Iterator> Extend<I::Item> for Option<I> {
    //~^ ERROR only traits defined in the current crate can be implemented
    fn extend<T>(&mut self, _items: T) {}
}

fn main() {}
