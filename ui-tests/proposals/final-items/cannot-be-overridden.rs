// No impl may define a final type or const, and none is asked to.
//@ proposal: final_associated_items
#![feature(final_associated_items)]

trait Packet {
    final type Checksum = u32;
    final const MAGIC: u32 = 0xCAFE;
    fn payload(&self) -> &[u8];
}

struct Ping;
impl Packet for Ping {
    type Checksum = u32; //~ ERROR cannot override `Checksum`
    const MAGIC: u32 = 1; //~ ERROR cannot override `MAGIC`
    fn payload(&self) -> &[u8] {
        b"ping"
    }
}

struct Pong;
impl Packet for Pong {} //~ ERROR missing: `payload`

fn main() {}
