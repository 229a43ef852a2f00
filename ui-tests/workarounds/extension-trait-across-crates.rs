// The blanket impl holds against other crates as well.
//@ aux-crate: database=database.rs
struct Seed;

impl database::Migration for Seed {
    fn apply(&self, _: database::Permit) {}
}

impl database::MigrationExt for Seed {}
//~^ ERROR conflicting implementations of trait `MigrationExt` for type `Seed` [E0119]

fn main() {}
