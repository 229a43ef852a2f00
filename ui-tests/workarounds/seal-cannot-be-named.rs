// Nor can it reach the supertrait to implement that.
//@ aux-crate: database=database.rs
struct Money(i64);

impl database::private::Sealed for Money {} //~ ERROR module `private` is private [E0603]

fn main() {}
