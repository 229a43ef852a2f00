// Another crate sees only what the spelling stands for.
//@ proposal: draft_spellings
//@ aux-build: logger.rs
extern crate logger;

struct Console;
impl logger::Logger for Console {
    fn info(&self) {} //~ ERROR cannot override `info`
}

fn main() {}
