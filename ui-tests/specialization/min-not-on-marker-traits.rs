// `#[marker]` does not make a trait safe to specialize on.
#![feature(min_specialization, marker_trait_attr)]

#[marker]
trait Bitwise {}

trait Duplicate {
    fn duplicate(&self);
}

impl<T> Duplicate for T {
    default fn duplicate(&self) {}
}

impl<T: Bitwise> Duplicate for T { //~ ERROR cannot specialize on trait `Bitwise`
    fn duplicate(&self) {}
}

fn main() {}
