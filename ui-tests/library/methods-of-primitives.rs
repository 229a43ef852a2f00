// `alloc` and `std` add methods to slices, strings, floats and trait objects of `core`.
//@ check-pass
use std::any::Any;
use std::error::Error;

fn main() {
    let mut names = ["b", "a"].to_vec();
    names.sort();
    let title = names.join(", ").to_uppercase();
    let payload: Box<dyn Any> = Box::new(2f64.sqrt());
    let failure: Box<dyn Error> = title.into();
    println!("{} {}", payload.is::<f64>(), failure.downcast::<std::fmt::Error>().is_ok());
}
