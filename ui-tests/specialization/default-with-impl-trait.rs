// A method that returns `impl Trait` cannot be left open to specialization.
#![feature(specialization)]
#![allow(incomplete_features)]

trait Describe {
    fn describe(&self) -> impl std::fmt::Display;
}

impl<T> Describe for T {
    default fn describe(&self) -> impl std::fmt::Display {
    //~^ ERROR method `describe` has an incompatible type for trait [E0053]
    //~| ERROR method with return-position `impl Trait` in trait cannot be specialized
        "something"
    }
}

fn main() {}
