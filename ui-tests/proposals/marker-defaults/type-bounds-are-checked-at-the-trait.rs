// A default must meet its own bounds.
//@ proposal: marker_trait_defaults
#![feature(marker_trait_defaults)]

#[marker]
trait Handle {
    type Id: Copy = String; //~ ERROR the trait bound `String: Copy` is not satisfied
}

impl Handle for u8 {}

fn main() {}
