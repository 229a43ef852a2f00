// Imports and items share their namespaces.
use std::fmt::Result;
use std::io::Result; //~ ERROR the name `Result` is defined multiple times [E0252]
use std::time::Duration;

struct Duration; //~ ERROR the name `Duration` is defined multiple times [E0255]

fn run() {}
fn run() {} //~ ERROR the name `run` is defined multiple times [E0428]

fn main() {}
