// An impl's generic associated type may assume only the outlives bounds that the trait's has.

trait Window {
    type View<'a>;
}

impl<T> Window for Vec<T> {
    type View<'a>
        = &'a [T]
    where
        T: 'a;
        //~^ ERROR impl has stricter requirements than trait
}

fn main() {}
