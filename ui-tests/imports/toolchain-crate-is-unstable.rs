// Naming the toolchain's `test` crate needs its feature, even if nothing of it is used.
extern crate test; //~ ERROR use of unstable library feature `test` [E0658]

fn main() {}
