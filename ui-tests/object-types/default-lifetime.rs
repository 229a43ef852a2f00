// The lifetime of a `dyn` type comes from what holds it, and must be written if that is ambiguous.
use std::fmt::Debug;

struct Borrowed<'a, T: ?Sized + 'a>(&'a T);
struct Either<'a, 'b, T: ?Sized + 'a + 'b>(&'a T, &'b T);

fn one<'a>(_: Borrowed<'a, dyn Debug>) {}
fn two<'a, 'b>(_: Either<'a, 'b, dyn Debug>) {}
//~^ ERROR cannot deduce the lifetime bound for this trait object type from context [E0228]

fn main() {}
