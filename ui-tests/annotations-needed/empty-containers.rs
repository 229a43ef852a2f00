// A container that is never filled leaves its element type open, and the first open parameter is named.
use std::collections::BTreeMap;

fn history() {
    let visited = Vec::new(); //~ ERROR type annotations needed for `Vec<_>` [E0282]
}

fn index() {
    BTreeMap::new(); //~ ERROR type annotations needed [E0282]
}

fn slots() {
    let free = []; //~ ERROR type annotations needed for `[_; 0]` [E0282]
}

fn main() {}
