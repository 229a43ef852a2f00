// An unknown type in a condition of an impl goes by that impl's name for it, and a receiver needs no second label.
use std::cell::RefCell;

fn narrow(width: u32) {
    let narrowed = width.try_into(); //~ ERROR type annotations needed for `Result<_, _>` [E0283]
}

fn blank() {
    RefCell::default(); //~ ERROR type annotations needed [E0283]
}

fn first(name: String) {
    name.as_ref().first(); //~ ERROR type annotations needed [E0282]
}

fn main() {}
