// Not even one that holds.
fn main() where u8: Copy {}
//~^ ERROR `main` function is not allowed to have a `where` clause [E0646]
