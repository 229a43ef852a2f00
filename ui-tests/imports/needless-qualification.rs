// A path need not repeat the way to a name that is in scope.
#![deny(unused_qualifications)]
use std::collections::HashSet;

fn main() {
    let seen: HashSet<u8> = std::collections::HashSet::new();
    //~^ ERROR unnecessary qualification [unused_qualifications]
    std::mem::drop(seen); //~ ERROR unnecessary qualification [unused_qualifications]
}
