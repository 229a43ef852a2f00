// A supertrait's associated type cannot be bounded by the trait itself.
trait Nested: Iterator<Item: Nested> {}
//~^ ERROR cycle detected when computing the implied predicates of `Nested` [E0391]

fn main() {}
