// Impls overlap if another crate could implement the bound with a type of its own.

trait Plugin<Host> {}
trait Load<Host> {}

impl<P: Plugin<H>, H> Load<H> for P {}
impl<H> Load<H> for String {}
//~^ ERROR conflicting implementations of trait `Load<_>` for type `String`

fn main() {}
