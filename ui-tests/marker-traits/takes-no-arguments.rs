// It is a bare word.
#![feature(marker_trait_attr)]

#[marker(always)]
trait Listed {}

#[marker = "yes"]
trait Assigned {}

#[marker(overlap = "any")]
trait Keyed {}

fn main() {}
