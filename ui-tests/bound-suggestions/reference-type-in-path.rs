// `&str::from(x)` calls a function of `str`, not of `&str`.
trait Parse {
    fn parse() -> Self;
}
struct Token;
impl Parse for &Token {
    fn parse() -> Self {
        &Token
    }
}

fn main() {
    let _ = &str::from("word");
    //~^ ERROR the trait bound `str: From<_>` is not satisfied [E0277]
    //~| ERROR the size for values of type `str` cannot be known at compilation time [E0277]
    let _ = &mut str::from("word");
    //~^ ERROR the trait bound `str: From<_>` is not satisfied [E0277]
    let _ = str::from("word"); //~ ERROR the trait bound `str: From<_>` is not satisfied [E0277]
}
