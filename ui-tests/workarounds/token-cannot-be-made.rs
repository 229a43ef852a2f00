// No one else can make the token, and so no one else can call the method.
//@ aux-crate: database=database.rs
fn run(migration: &dyn database::Migration) {
    migration.apply(database::Permit(()));
    //~^ ERROR tuple struct constructor `Permit` is private [E0603]
}

fn main() {}
