// A method that takes a token can be defined anywhere, and called by the crate that makes tokens.
//@ check-pass
//@ aux-crate: database=database.rs
use database::{Migration, MigrationExt, Permit};

struct AddIndex;

impl Migration for AddIndex {
    fn apply(&self, _permit: Permit) {
        println!("CREATE INDEX");
    }
}

fn main() {
    AddIndex.dry_run();
    database::migrate(&AddIndex);
}
