// `#[macro_use]` is used as soon as one of its macros is.
//@ aux-crate: units=units.rs
//@ check-pass
#![deny(unused_imports)]
#[macro_use]
extern crate units;

fn main() {
    println!("{}", kibibytes!(4));
}
