// Without the bound it compiles, but can never run.
//@ check-pass
#![warn(dead_code)]
#![crate_type = "lib"]

pub trait Consume {
    fn consume(&self)
    where
        Self: Sized;
}

impl Consume for str {
    fn consume(&self) {}
    //~^ WARN this item cannot be used as its where bounds are not satisfied for the `Self` type [dead_code]
}
