// Final items keep their meaning in a crate that has no gate.
//@ proposal: final_associated_items
//@ aux-build: codec.rs
extern crate codec;

use codec::Codec;

struct Plain;
impl Codec for Plain {
    type Error = String;
    const VERSION: u8 = 3; //~ ERROR cannot override `VERSION`
    fn encode(&self) -> Result<Vec<u8>, String> {
        Ok(Vec::new())
    }
}

fn size<C: Codec>(value: &C) -> usize {
    value.encode().map_or(0, |bytes| bytes.len())
}

fn main() {}
