// A set's second argument is its hasher, so a map was probably meant.
use std::collections::HashSet;

fn record(ages: &mut HashSet<String, u8>) {
    ages.insert(String::new());
    //~^ ERROR the method `insert` exists for mutable reference `&mut HashSet<String, u8>`, but its trait bounds were not satisfied [E0599]
}

fn main() {}
