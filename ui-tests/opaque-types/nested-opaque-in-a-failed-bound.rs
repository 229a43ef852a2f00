// An opaque type is no match for a type that lacks its bounds, so the error names the goal that failed.
use std::fmt::Display;

fn relabel(count: impl Into<u64>) -> impl Into<impl Display> {
    //~^ ERROR nested `impl Trait` is not allowed
    //~| ERROR is not satisfied
    count
}

fn main() {}
