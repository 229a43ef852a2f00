// An impl that defines a final item breaks two rules; an empty one breaks none.
//@ proposal: marker_trait_final_items
#![feature(marker_trait_final_items)]

#[marker]
trait Printable {
    final fn kind(&self) {}
}

impl Printable for u8 {}

impl Printable for u16 { //~ ERROR E0715
    fn kind(&self) {} //~ ERROR cannot override `kind`
}

fn main() {}
