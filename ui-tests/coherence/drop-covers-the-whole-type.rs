// E0366 and E0367: a `Drop` impl may add nothing to the type's own parameters and bounds.
struct Pool<T>(Vec<T>);

impl Drop for Pool<String> {
    fn drop(&mut self) {}
}

struct Traced<T>(T);

impl<T: std::fmt::Debug> Drop for Traced<T> {
    fn drop(&mut self) {}
}

struct Guard<'a, 'b>(&'a str, &'b str);

impl<'a, 'b: 'a> Drop for Guard<'a, 'b> {
    fn drop(&mut self) {}
}

fn main() {}
