// An import that only repeats another can be removed.
use std::collections::BTreeMap;
use std::collections::{BTreeMap}; //~ ERROR the name `BTreeMap` is defined multiple times [E0252]
use std::sync::{Arc, Arc, Mutex}; //~ ERROR the name `Arc` is defined multiple times [E0252]

fn main() {}
