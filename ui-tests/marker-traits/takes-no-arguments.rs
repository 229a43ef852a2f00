// It is a bare word.
#![feature(marker_trait_attr)]

#[marker(always)] //~ ERROR malformed `marker` attribute input [E0565]
trait Listed {}

#[marker = "yes"] //~ ERROR malformed `marker` attribute input [E0565]
trait Assigned {}

#[marker(overlap = "any")] //~ ERROR malformed `marker` attribute input [E0565]
trait Keyed {}

fn main() {}
