// An import that nothing uses is linted, and a trait's counts as used by a method call.
//@ check-pass
use std::collections::{HashMap, HashSet};
use std::fmt::Write;
use std::io::Read;

fn main() {
    let mut text = String::new();
    write!(text, "{}", HashSet::<u8>::new().len()).unwrap();
}
