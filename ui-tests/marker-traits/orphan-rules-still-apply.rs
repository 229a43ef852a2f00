// Overlap is allowed, but the impl must still be this crate's to write.
//@ aux-crate: wire=wire.rs
impl wire::Flat for String {}

impl<T: Default> wire::Flat for T {}

fn main() {}
