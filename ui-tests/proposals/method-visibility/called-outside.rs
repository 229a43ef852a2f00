// Outside the module the method is private, on every kind of receiver.
//@ proposal: trait_method_visibility
#![feature(trait_method_visibility)]

mod store {
    pub trait Store {
        pub(self) fn compact(&self) {}
    }
    impl Store for String {}
}

use store::Store;

fn tidy<S: Store>(generic: S, object: &dyn Store) {
    String::new().compact(); //~ ERROR method `compact` is private
    generic.compact(); //~ ERROR method `compact` is private
    object.compact(); //~ ERROR method `compact` is private
}

fn main() {}
