// The parameters and bindings that a derive makes up do not clash with constants and statics.
//@ check-pass
#![allow(non_upper_case_globals, dead_code)]
const other: u8 = 1;
static f: u8 = 2;
const state: u8 = 3;

#[derive(Debug, PartialEq, Hash)]
struct Pixel(u8);

fn main() {}
