// A public alias does not make its type public, even as the prefix of a path.
#![allow(private_interfaces)]
mod vault {
    struct Key;

    pub type Handle = Key;

    impl Key {
        pub const BITS: u32 = 256;
    }
}

fn main() {
    let _ = vault::Handle::BITS; //~ ERROR type `Key` is private
}
