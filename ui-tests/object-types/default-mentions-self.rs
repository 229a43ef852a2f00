// A default of `Self` cannot be used, as a `dyn` type has none.
trait Merge<Other = Self> {
    fn merge(&mut self, other: &Other);
}

fn combine(_: &mut dyn Merge) {}
//~^ ERROR the type parameter `Other` must be explicitly specified [E0393]

fn main() {}
