// A bare name that is an associated type of a bound is suggested with its parameter.
trait Parse<Input> {
    type Output;
}

fn first<I: Iterator>(mut items: I) -> Option<Item> {
//~^ ERROR cannot find type `Item` in this scope [E0425]
    items.next()
}

fn parse_both<P>(_parser: P, _result: Output)
//~^ ERROR cannot find type `Output` in this scope [E0425]
where
    P: Parse<String> + Parse<Vec<u8>>,
{
}

fn main() {}
