// Bounds on a type alias are not enforced.
//@ check-pass
type Sorted<T: Ord> = Vec<T>;

type First<I> where I: Iterator = Option<I::Item>;

fn main() {}
