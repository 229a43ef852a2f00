// A missing type argument is suggested even where the lifetimes are left out.
struct Cursor<'rows, Row>(&'rows [Row]);

fn advance(_: Cursor) {} //~ ERROR missing generics for struct `Cursor` [E0107]

fn main() {}
