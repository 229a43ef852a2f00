// In 2021 the error suggests what may have been meant in each position.
trait Task {}

struct Queue {
    pending: Vec<Box<Task>>,
}

fn submit(task: &Task) {}

fn next() -> Task {
    todo!()
}

fn main() {}
