// Whether a trait holds can depend on lifetimes, so it may not choose an impl.
#![feature(min_specialization)]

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
