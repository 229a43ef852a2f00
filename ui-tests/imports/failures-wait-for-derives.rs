// An import that a derive's output could still satisfy fails after one that nothing could.
use serde::Serialize; //~ ERROR unresolved import `serde` [E0432]
use std::collections::HashTable; //~ ERROR unresolved import `std::collections::HashTable` [E0432]

#[derive(Clone)]
struct Settings;

fn main() {}
