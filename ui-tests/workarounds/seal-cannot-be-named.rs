// Nor can it reach the supertrait to implement that.
//@ aux-crate: database=database.rs
struct Money(i64);

impl database::private::Sealed for Money {}

fn main() {}
