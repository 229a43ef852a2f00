// A generic associated type without bounds must still meet the where-clause that its trait gives it.
trait View {
    type Part<'a>: ?Sized
    where
        Self: 'a;
}

impl<T> View for Vec<T> {
    type Part<'a> = [T]; //~ ERROR the parameter type `T` may not live long enough [E0309]
}

fn main() {}
