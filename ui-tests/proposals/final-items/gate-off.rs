// Without the proposal, `final` is for functions only.
#![feature(final_associated_functions)]

trait Packet {
    final type Checksum = u32;
    //~^ ERROR `final` is only allowed on associated functions in traits
    //~| ERROR associated type defaults are unstable
    final const MAGIC: u32 = 1; //~ ERROR `final` is only allowed on associated functions in traits
}

fn main() {}
