// A signature cannot choose the lifetime of a `for<'a>` bound to project from.
trait Parser<'input> {
    type Token;
}

struct Lookahead<P: for<'input> Parser<'input>> {
    next: P::Token,
    //~^ ERROR cannot use the associated type of a trait with uninferred generic parameters [E0212]
}

fn push_back<P: for<'input> Parser<'input>>(_: P::Token) {}
//~^ ERROR cannot use the associated type of a trait with uninferred generic parameters [E0212]

fn main() {}
