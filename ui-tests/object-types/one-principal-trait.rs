// A `dyn` type has at least one trait, and at most one that is not an auto trait.
use std::fmt::{Debug, Display};

fn log(_: &(dyn Display + Debug + Send)) {}
//~^ ERROR only auto traits can be used as additional traits in a trait object [E0225]

type Anything = dyn 'static +; //~ ERROR at least one trait is required for an object type [E0224]

fn main() {}
