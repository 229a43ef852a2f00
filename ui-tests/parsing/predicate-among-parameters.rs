// A bound on a type that is no parameter belongs in a where-clause, and the item is still checked.
fn dump<T, [T]: std::fmt::Debug>(_rows: &[Row]) {}
//~^ ERROR bounds on associated types do not belong here
//~| ERROR cannot find type `Row`

fn main() {}
