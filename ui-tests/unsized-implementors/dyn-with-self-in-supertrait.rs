// E0038: `PartialEq` means `PartialEq<Self>`.
trait Identifier: PartialEq {}

fn lookup(id: &dyn Identifier) {} //~ ERROR the trait `Identifier` is not dyn compatible [E0038]

fn main() {}
