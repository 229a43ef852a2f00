// An impl for `'static` alone does not meet a bound for every lifetime.
trait Render {}
impl Render for &'static str {}

struct Template<T: ?Sized>(Box<T>)
where
    for<'a> &'a T: Render;

struct Page(Template<str>); //~ ERROR implementation of `Render` is not general enough

fn main() {}
