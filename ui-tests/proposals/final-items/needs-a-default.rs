// A final type or const must say what it is.
//@ proposal: final_associated_items
#![feature(final_associated_items)]

trait Packet {
    final type Header; //~ ERROR `final` is only allowed on associated items if they have a default
    final const MAGIC: u32; //~ ERROR `final` is only allowed on associated items if they have a default
}

fn main() {}
