// An impl must have its supertrait for the very lifetime that it names.
trait Input<'text> {}
trait Grammar<'text>: Input<'text> {}

struct Lexer<'a>(&'a str);
impl<'a> Input<'a> for Lexer<'a> {}
impl<'a, 'b> Grammar<'b> for Lexer<'a> {}
//~^ ERROR cannot infer an appropriate lifetime for lifetime parameter `'a` due to conflicting requirements [E0803]

fn main() {}
