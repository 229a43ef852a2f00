// Without the proposal, the other attributes are unknown.
#![feature(marker_trait_attr)]

#[may_overlap] //~ ERROR cannot find attribute `may_overlap`
trait Cheap {}

fn main() {}
