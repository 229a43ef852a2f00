// Lifetime arguments are given all or not at all.
struct Splice<'old, 'new>(&'old str, &'new str);
struct Owned(String);

fn apply<'a>(_short: Splice<'a>, _long: Splice<'a, 'a, 'a>, _none: Owned<'a>) {}
//~^ ERROR struct takes 2 lifetime arguments but 1 lifetime argument was supplied [E0107]
//~| ERROR struct takes 2 lifetime arguments but 3 lifetime arguments were supplied [E0107]
//~| ERROR struct takes 0 lifetime arguments but 1 lifetime argument was supplied [E0107]

fn main() {}
