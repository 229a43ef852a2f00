// The failures of one `use` item make one error.
use std::collections::{HashMap, HashMapp, Queue};
//~^ ERROR unresolved imports `std::collections::HashMapp`, `std::collections::Queue` [E0432]
use std::sync::Cell; //~ ERROR unresolved import `std::sync::Cell` [E0432]
use serde::Serialize; //~ ERROR unresolved import `serde` [E0432]

fn main() {}
