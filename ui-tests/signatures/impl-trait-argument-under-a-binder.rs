// An `impl Trait` argument is one type for the whole call, so it cannot mention a `for<..>` lifetime around it.
trait Split<'text> {
    type Parts;
}

fn tokenize(_: impl for<'text> Split<'text, Parts = impl Clone + 'text>) {}
//~^ ERROR `impl Trait` can only mention lifetimes from an fn or impl

fn main() {}
