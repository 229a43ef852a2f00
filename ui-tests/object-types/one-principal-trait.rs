// A `dyn` type has at least one trait, and at most one that is not an auto trait.
use std::fmt::{Debug, Display};

fn log(_: &(dyn Display + Debug + Send)) {}

type Anything = dyn 'static +;

fn main() {}
