// A module of the library imports names for its own use, and they are private.
use std::fs::Path; //~ ERROR struct `Path` is private [E0603]

fn main() {}
