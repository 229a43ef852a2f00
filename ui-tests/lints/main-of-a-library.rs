// In a library, `main` is no entry point, so it keeps nothing alive.
//@ check-pass
#![crate_type = "lib"]
#![warn(dead_code)]

fn greet() {} //~ WARN function `greet` is never used

fn main() { //~ WARN function `main` is never used
    greet();
}
