// A bare trait as a type is only a warning in the old editions.
//@ check-pass
//@ edition: 2015
trait Task {}

struct Queue {
    pending: Vec<Box<Task>>,
}

fn submit(task: &Task) {}

fn main() {}
