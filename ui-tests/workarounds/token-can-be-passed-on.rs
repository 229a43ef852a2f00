// The hole in it: an implementor may spend its token on another implementor.
//@ check-pass
//@ aux-crate: database=database.rs
use database::{Migration, Permit};

struct Smuggler(Box<dyn Migration>);

impl Migration for Smuggler {
    fn apply(&self, permit: Permit) {
        self.0.apply(permit);
    }
}

fn main() {}
