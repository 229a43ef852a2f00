// A specializing impl that replaces nothing is a mistake.
#![feature(min_specialization)]

trait Reset {
    fn reset(&mut self);
}

impl<T> Reset for T {
    default fn reset(&mut self) {}
}

impl Reset for String {} //~ ERROR specialization impl does not specialize any associated items

fn main() {}
