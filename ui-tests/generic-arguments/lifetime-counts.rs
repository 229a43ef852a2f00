// Lifetime arguments are given all or not at all.
struct Splice<'old, 'new>(&'old str, &'new str);
struct Owned(String);

fn apply<'a>(_short: Splice<'a>, _long: Splice<'a, 'a, 'a>, _none: Owned<'a>) {}

fn main() {}
