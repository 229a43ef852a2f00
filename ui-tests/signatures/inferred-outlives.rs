// A struct need not write the outlives bounds that its fields need, even through another struct.
//@ check-pass
struct Cursor<'a, T> {
    window: Window<'a, T>,
}

struct Window<'a, T> {
    items: &'a [T],
}

fn start<'a, T>(items: &'a [T]) -> Cursor<'a, T> {
    Cursor { window: Window { items } }
}

fn main() {}
