// A `dyn` type inherits a binding whose lifetime nothing determines, and the error points at that binding.
trait Words: for<'a> Iterator<Item = &'a str> {}
//~^ ERROR binding for associated type `Item` references lifetime `'a`, which does not appear in the trait input types [E0582]

fn count(_: &dyn Words) {}
//~^ ERROR binding for associated type `Item` references lifetime `'a`, which does not appear in the trait input types [E0582]

fn main() {}
