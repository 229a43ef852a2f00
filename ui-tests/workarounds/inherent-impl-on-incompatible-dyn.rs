// The trait must be dyn-compatible for this to work at all.
trait Parser {
    fn parse<T>(&self, text: &str) -> T;
}

impl dyn Parser {} //~ ERROR the trait `Parser` is not dyn compatible [E0038]

fn main() {}
