// A signature cannot choose the lifetime of a `for<'a>` bound to project from.
trait Parser<'input> {
    type Token;
}

struct Lookahead<P: for<'input> Parser<'input>> {
    next: P::Token,
}

fn push_back<P: for<'input> Parser<'input>>(_: P::Token) {}

fn main() {}
