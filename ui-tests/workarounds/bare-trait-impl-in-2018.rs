// Before 2021, `impl Trait {}` is an inherent impl on the `dyn` type, with a warning.
//@ check-pass
//@ edition: 2018
trait Task {}

impl Task {
//~^ WARN trait objects without an explicit `dyn` are deprecated [bare_trait_objects]
//~| WARN this is accepted in the current edition (Rust 2018) but is a hard error in Rust 2021!
    fn cancel(&self) {}
}

fn stop(task: Box<dyn Task>) {
    task.cancel();
}

fn main() {}
