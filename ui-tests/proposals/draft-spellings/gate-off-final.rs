// `#[final]` needs the gate.
//@ proposal: draft_spellings
#![feature(final_associated_functions)]

trait Logger {
    #[final] //~ ERROR E0658
    fn info(&self) {}
}

fn main() {}
