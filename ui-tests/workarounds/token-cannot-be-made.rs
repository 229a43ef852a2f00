// No one else can make the token, and so no one else can call the method.
//@ aux-crate: database=database.rs
fn run(migration: &dyn database::Migration) {
    migration.apply(database::Permit(()));
}

fn main() {}
