// The `Self` of `Self::Item` is blamed by itself where the impl's type is not well-formed.
struct Sorted<T: Ord>(Vec<T>);

trait Container {
    type Item;
    fn first(&self) -> Option<Self::Item>;
}

impl<T> Container for Sorted<T> { //~ ERROR the trait bound `T: Ord` is not satisfied [E0277]
    type Item = T;

    fn first(&self) -> Option<Self::Item> {
    //~^ ERROR the trait bound `T: Ord` is not satisfied [E0277]
    //~| ERROR the trait bound `T: Ord` is not satisfied [E0277]
        None
    }
}

fn main() {}
