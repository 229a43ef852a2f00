// Naming the method by a path is no way round.
//@ proposal: trait_method_visibility
#![feature(trait_method_visibility)]

mod store {
    pub trait Store {
        pub(self) fn compact(&self) {}
    }
    impl Store for String {}
}

use store::Store;

fn main() {
    let text = String::new();
    Store::compact(&text); //~ ERROR E0624
    <String as Store>::compact(&text); //~ ERROR E0624
    let _ = String::compact; //~ ERROR E0624
}
