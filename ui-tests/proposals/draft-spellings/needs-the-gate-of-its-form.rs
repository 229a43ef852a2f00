// A spelling does not turn on what it stands for.
//@ proposal: draft_spellings
#![feature(draft_spellings)]

#[may_overlap] //~ ERROR E0658
trait Cheap {}

trait Logger {
    #[inherent] //~ ERROR E0658
    fn info(&self) {}
    #[restrict(impl(crate))] //~ ERROR E0658
    fn flush(&self) {}
}

fn main() {}
