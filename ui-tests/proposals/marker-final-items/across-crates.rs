// Another crate adds an overlapping impl, and calls the method where some impl applies.
//@ proposal: marker_trait_final_items
//@ aux-build: pod.rs
extern crate pod;

use pod::Pod;

#[derive(Clone, Copy)]
struct Pixel(u8);
impl Pod for Pixel {}

fn main() {
    Pixel(0).byte_len();
    Pod::byte_len(&String::new()); //~ ERROR E0277
}
