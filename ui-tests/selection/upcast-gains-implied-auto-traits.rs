// A `dyn` type may gain the auto traits that its trait implies, and no others.
use std::any::Any;

trait Job: Any + Send {}

fn queue(job: Box<dyn Job>) -> Box<dyn Any + Send> {
    job
}

fn publish(job: Box<dyn Job>) -> Box<dyn Any + Sync> {
    job //~ ERROR mismatched types [E0308]
}

fn main() {}
