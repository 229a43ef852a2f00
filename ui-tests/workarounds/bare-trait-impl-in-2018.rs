// Before 2021, `impl Trait {}` is an inherent impl on the `dyn` type, with a warning.
//@ check-pass
//@ edition: 2018
trait Task {}

impl Task {
    fn cancel(&self) {}
}

fn stop(task: Box<dyn Task>) {
    task.cancel();
}

fn main() {}
