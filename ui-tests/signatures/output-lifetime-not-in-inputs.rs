// A `for<'a>` lifetime in a result must be determined by the arguments.
type Supplier = for<'a> fn() -> &'a str;
//~^ ERROR return type references lifetime `'a`, which is not constrained by the fn input types [E0581]

fn fill<F: for<'a> Fn(usize) -> &'a [u8]>(_: F) {}
//~^ ERROR binding for associated type `Output` references lifetime `'a`, which does not appear in the trait input types [E0582]

fn main() {}
