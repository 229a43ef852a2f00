// Bounds on a type alias are not enforced.
//@ check-pass
type Sorted<T: Ord> = Vec<T>;
//~^ WARN bounds on generic parameters in type aliases are not enforced [type_alias_bounds]

type First<I> where I: Iterator = Option<I::Item>;
//~^ WARN where clauses on type aliases are not enforced [type_alias_bounds]

fn main() {}
