// A supertrait may need a parameter to outlive a lifetime that has no name yet.

trait Lock {}
trait Reentrant: Lock {}

struct Section<'a>(&'a ());

impl<'a, T: 'a> Lock for (Section<'a>, T) {}
impl<T> Reentrant for (Section<'_>, T) {}
//~^ ERROR the parameter type `T` may not live long enough

fn main() {}
