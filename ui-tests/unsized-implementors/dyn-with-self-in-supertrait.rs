// E0038: `PartialEq` means `PartialEq<Self>`.
trait Identifier: PartialEq {}

fn lookup(id: &dyn Identifier) {}

fn main() {}
