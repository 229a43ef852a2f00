// Paths begin with `core` in a `no_std` crate, even if it links `std`.
#![no_std]
extern crate std;

fn main() {
    let _hour: u8 = 0..24; //~ ERROR mismatched types
}
