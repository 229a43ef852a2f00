// Derived code does not see the names that the program has redefined.
//@ check-pass
#![allow(dead_code, non_camel_case_types)]

struct bool;
struct Option;
mod core {}

#[derive(Clone, Debug, PartialEq, PartialOrd, Hash)]
enum Vote {
    Some { other: u8, f: u8 },
    None(u8),
}

fn main() {}
