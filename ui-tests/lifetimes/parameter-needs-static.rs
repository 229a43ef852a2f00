// A field may ask for `'static` only of a parameter that is bounded by it.

struct Registry<T> {
    default: &'static T,
    //~^ ERROR the parameter type `T` may not live long enough
}

fn main() {}
