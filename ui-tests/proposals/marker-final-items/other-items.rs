// Any item that is not final is still an error.
//@ proposal: marker_trait_final_items
#![feature(marker_trait_final_items)]

#[marker]
trait Printable {
    final fn kind(&self) {}
    fn width(&self) {} //~ ERROR E0714
    const LINES: u8 = 1; //~ ERROR E0714
}

fn main() {}
