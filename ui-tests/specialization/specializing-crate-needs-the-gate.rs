// The crate that specializes needs the gate, whatever the other has.
//@ aux-crate: formats=formats.rs
struct Csv;

impl formats::Format for Csv {}
//~^ ERROR conflicting implementations of trait `Format` for type `Csv` [E0119]

fn main() {}
