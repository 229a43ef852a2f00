// Another crate may add overlapping impls for its own types, without the gate.
//@ check-pass
//@ aux-crate: wire=wire.rs
#[derive(Clone, Copy)]
struct Header(u32);

impl wire::Flat for Header {}

fn send(_: impl wire::Flat) {}

fn main() {
    send(Header(1));
}
