// Overlap is allowed, but the impl must still be this crate's to write.
//@ aux-crate: wire=wire.rs
impl wire::Flat for String {}
//~^ ERROR only traits defined in the current crate can be implemented for types defined outside of the crate [E0117]

impl<T: Default> wire::Flat for T {}
//~^ ERROR type parameter `T` must be used as the type parameter for some local type (e.g., `MyStruct<T>`) [E0210]

fn main() {}
