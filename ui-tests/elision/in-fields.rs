// A type definition elides nothing.
struct Token<'source>(&'source str);

struct Parser {
    input: &str, //~ ERROR missing lifetime specifier [E0106]
    lookahead: Token, //~ ERROR missing lifetime specifier [E0106]
}

fn main() {}
