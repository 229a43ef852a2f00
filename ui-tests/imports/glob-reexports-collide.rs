// Two public globs that disagree on a name, or a private item over one, take the name from users.
//@ check-pass
#![allow(dead_code)]
pub mod json {
    pub fn parse() {}
    pub struct Value {}
}

pub mod yaml {
    pub fn parse() {}
}

pub use json::*; //~ WARN ambiguous glob re-exports [ambiguous_glob_reexports]
pub use yaml::*;

struct Value {} //~ WARN private item shadows public glob re-export [hidden_glob_reexports]

fn main() {}
