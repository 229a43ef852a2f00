// A bound on a function's own parameter may hold `impl Trait`; one on a type's parameter or in a where-clause may not.
fn first<I: Iterator<Item = impl Clone>>(mut readings: I) {
    let _ = readings.next().clone();
}

fn last<I>(_readings: I)
where
    I: Iterator<Item = impl Clone>, //~ ERROR `impl Trait` is not allowed in bounds
{
}

struct Log<I: Iterator<Item = impl Clone>>(I); //~ ERROR `impl Trait` is not allowed in generics

fn main() {
    first(0..3);
}
