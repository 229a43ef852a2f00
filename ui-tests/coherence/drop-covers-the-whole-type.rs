// E0366 and E0367: a `Drop` impl may add nothing to the type's own parameters and bounds.
struct Pool<T>(Vec<T>);

impl Drop for Pool<String> { //~ ERROR `Drop` impls cannot be specialized [E0366]
    fn drop(&mut self) {}
}

struct Traced<T>(T);

impl<T: std::fmt::Debug> Drop for Traced<T> {
//~^ ERROR `Drop` impl requires `T: Debug` but the struct it is implemented for does not [E0367]
    fn drop(&mut self) {}
}

struct Guard<'a, 'b>(&'a str, &'b str);

impl<'a, 'b: 'a> Drop for Guard<'a, 'b> {
//~^ ERROR `Drop` impl requires `'b: 'a` but the struct it is implemented for does not [E0367]
    fn drop(&mut self) {}
}

fn main() {}
