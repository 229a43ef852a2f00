// The impl's own definition of an associated type is shown when a bound wants another.
trait Parser {
    type Output;
}

struct Digits;
impl Parser for Digits {
    type Output = u64;
}

fn words(_parser: impl Parser<Output = String>) {}

fn any<P: Parser>(parser: P) {
    words(parser); //~ ERROR type mismatch resolving `<P as Parser>::Output == String` [E0271]
}

fn main() {
    words(Digits); //~ ERROR type mismatch resolving `<Digits as Parser>::Output == String` [E0271]
    let _: Box<dyn Parser<Output = char>> = Box::new(Digits);
    //~^ ERROR type mismatch resolving `<Digits as Parser>::Output == char` [E0271]
}
