// A blanket impl has no more right to a final method than any other.
#![feature(final_associated_functions)]

use std::fmt::Debug;

trait Inspect: Debug {
    final fn inspect(&self) {
        println!("{self:?}");
    }
}

impl<T: Debug> Inspect for T {
    fn inspect(&self) {
    //~^ ERROR cannot override `inspect` because it already has a `final` definition in the trait
        eprintln!("{self:#?}");
    }
}

fn main() {}
