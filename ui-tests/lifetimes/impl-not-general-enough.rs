// An impl for one lifetime does not meet a supertrait that asks for every lifetime.

trait Parse<'input> {}
trait ParseOwned: for<'input> Parse<'input> {}

struct Token<'a>(&'a str);

impl<'a> Parse<'a> for Token<'a> {}
impl<'a> ParseOwned for Token<'a> {}
//~^ ERROR implementation of `Parse` is not general enough

fn main() {}
