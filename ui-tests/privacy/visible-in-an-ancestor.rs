// A type that is visible in one module is more private than a function that reaches further.
//@ check-pass
#![allow(dead_code)]
pub mod bank {
    pub mod ledger {
        pub(super) struct Entry;

        pub fn post(_entry: Entry) {}
        //~^ WARN type `ledger::Entry` is more private than the item `post` [private_interfaces]
    }
}

fn main() {}
