// A private method without a body must be defined, and with no visibility.
//@ proposal: trait_method_visibility
#![feature(trait_method_visibility)]

mod store {
    pub trait Store {
        pub(self) fn compact(&self);
    }
}

impl store::Store for String {} //~ ERROR missing: `compact`

impl store::Store for Vec<u8> {
    pub(crate) fn compact(&self) {} //~ ERROR E0449
}

fn main() {}
