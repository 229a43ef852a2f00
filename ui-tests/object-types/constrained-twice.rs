// A `dyn` type gives each associated type one value.
fn sum(_: &mut dyn Iterator<Item = u8, Item = u16>) {}
//~^ ERROR the value of the associated type `Item` in trait `Iterator` is already specified [E0719]
//~| ERROR conflicting associated type bindings for `Item`

fn main() {}
