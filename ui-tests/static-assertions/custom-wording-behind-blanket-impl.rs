// The wording is that of the trait that was asked for when a blanket impl needs another of the same type.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a handler", label = "invalid handler")]
trait Handler {}

#[diagnostic::on_unimplemented(message = "`{Self}` is not a response")]
trait Response {}

impl<T: Response> Handler for T {}

#[diagnostic::on_unimplemented(message = "`{Self}` is not a chain")]
trait Chain {}
impl<T: Handler> Chain for Vec<T> {}

fn route(_handler: impl Handler) {}
fn chain(_chain: impl Chain) {}

fn main() {
    route(404); //~ ERROR `{integer}` is not a handler [E0277]
    chain(vec!["index"]); //~ ERROR `&str` is not a response [E0277]
}
