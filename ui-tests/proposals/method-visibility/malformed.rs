// Plain `pub`, a visibility on a const, and a module that is no ancestor are errors.
//@ proposal: trait_method_visibility
#![feature(trait_method_visibility)]

mod backends {}

mod store {
    pub trait Store {
        pub fn open(&self); //~ ERROR E0449
        pub(crate) const LIMIT: usize; //~ ERROR E0449
        pub(in crate::backends) fn compact(&self); //~ ERROR E0742
    }
}

fn main() {}
