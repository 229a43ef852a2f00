// A `for<'a>` lifetime in a result must be determined by the arguments.
type Supplier = for<'a> fn() -> &'a str;

fn fill<F: for<'a> Fn(usize) -> &'a [u8]>(_: F) {}

fn main() {}
