// The types in an impl's header and a function's signature are assumed well-formed, with the bounds that this implies.
//@ check-pass

trait Split {
    type Head;
}

impl<'a, 'b, T> Split for &'a &'b [T] {
    type Head = (&'a T, &'a &'b T);
}

struct Cursor<'a, I: Iterator> {
    peeked: &'a I::Item,
}

fn peek<'a, I: Iterator>(cursor: Cursor<'a, I>) -> &'a I::Item {
    cursor.peeked
}

fn main() {}
