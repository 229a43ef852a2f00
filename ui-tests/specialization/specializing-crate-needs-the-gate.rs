// The crate that specializes needs the gate, whatever the other has.
//@ aux-crate: formats=formats.rs
struct Csv;

impl formats::Format for Csv {}

fn main() {}
