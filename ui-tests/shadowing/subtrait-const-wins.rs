// A subtrait's constant wins over a supertrait's of the same name.
//@ check-pass
#![feature(supertrait_item_shadowing)]

trait Packet {
    const HEADER: usize = 4;
}

trait Signed: Packet {
    const HEADER: &'static str = "signature";
}

impl Packet for Vec<u8> {}
impl Signed for Vec<u8> {}

fn header<P: Signed>() -> &'static str {
    P::HEADER
}

fn main() {
    println!("{} {}", <Vec<u8>>::HEADER.len(), header::<Vec<u8>>());
}
