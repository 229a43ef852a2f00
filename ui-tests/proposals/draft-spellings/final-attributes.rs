// Three attributes stand for `final`.
//@ proposal: draft_spellings
#![feature(draft_spellings, final_associated_functions)]

trait Logger {
    #[final]
    fn info(&self) {}
    #[inherent]
    fn warn(&self) {}
    #[no_override]
    fn error(&self) {}
}

impl Logger for String {
    fn info(&self) {} //~ ERROR cannot override `info`
    fn warn(&self) {} //~ ERROR cannot override `warn`
    fn error(&self) {} //~ ERROR cannot override `error`
}

fn main() {}
