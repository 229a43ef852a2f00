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
        eprintln!("{self:#?}");
    }
}

fn main() {}
