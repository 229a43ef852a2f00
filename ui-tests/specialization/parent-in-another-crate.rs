// Another crate's `default` items may be replaced, and its others not.
//@ aux-crate: formats=formats.rs
#![feature(specialization)]
#![allow(incomplete_features)]

struct Csv;

impl formats::Format for Csv {
    fn extension(&self) -> &'static str {
        "csv"
    }

    fn is_text(&self) -> bool {
    //~^ ERROR `is_text` specializes an item from a parent `impl`, but that item is not marked `default` [E0520]
        true
    }
}

fn main() {}
