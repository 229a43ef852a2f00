// A lint on code that a later compiler will reject is still reported to dependents when it is allowed.
//@ check-pass
#![allow(invalid_type_param_default)]

fn read_all<Unit = u8>(_path: &str) {}

fn main() {}
