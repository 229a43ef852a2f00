// Where a `?Sized` parameter is used by value, the relaxation is what has to go.
fn measure<T: ?Sized>() -> usize {
    size_of::<T>()
    //~^ ERROR the size for values of type `T` cannot be known at compilation time [E0277]
}

fn boxed<T>(value: &T) -> usize
where
    T: ?Sized + Send,
{
    size_of::<Option<T>>()
    //~^ ERROR the size for values of type `T` cannot be known at compilation time [E0277]
}

fn anonymous(value: &impl ?Sized) {
    drop(*value);
    //~^ ERROR the size for values of type `impl ?Sized` cannot be known at compilation time [E0277]
}

fn main() {}
