// A `dyn` type gives each associated type one value.
fn sum(_: &mut dyn Iterator<Item = u8, Item = u16>) {}

fn main() {}
