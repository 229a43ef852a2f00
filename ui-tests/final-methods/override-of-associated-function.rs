// A final function without `self` is just as closed.
#![feature(final_associated_functions)]

trait Packet {
    final fn header_len() -> usize {
        20
    }
}

struct Jumbo;

impl Packet for Jumbo {
    fn header_len() -> usize {
    //~^ ERROR cannot override `header_len` because it already has a `final` definition in the trait
        40
    }
}

fn main() {}
