// A method whose argument type cannot be named cannot be overridden.
//@ aux-crate: database=database.rs
use database::{Migration, Permit};

struct Forged;

impl Migration for Forged {
    fn apply(&self, _: Permit) {}

    fn fingerprint(&self, _: database::private::Internal) -> u64 {
    //~^ ERROR module `private` is private [E0603]
        42
    }
}

fn main() {}
