// Nothing calls `main` that could prove its bounds, so it may have none.
#![feature(trivial_bounds)]

fn main() where String: Copy {}
//~^ ERROR `main` function is not allowed to have a `where` clause [E0646]
