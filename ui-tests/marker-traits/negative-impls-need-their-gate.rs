// `impl !Trait` is E0658 without `negative_impls`.
#![feature(marker_trait_attr)]

#[marker]
trait Portable {}

impl !Portable for usize {}

fn main() {}
