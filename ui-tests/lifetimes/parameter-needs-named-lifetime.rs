// An associated type gets no implied bound from its own value.

trait Borrowed<'a> {
    type View;
}

impl<'a, T: Clone> Borrowed<'a> for Vec<T> {
    type View = &'a [T];
    //~^ ERROR the parameter type `T` may not live long enough
}

fn main() {}
