// `impl !Trait` is E0658 without `negative_impls`.
#![feature(marker_trait_attr)]

#[marker]
trait Portable {}

impl !Portable for usize {}
//~^ ERROR negative trait bounds are not fully implemented; use marker types for now [E0658]

fn main() {}
