// In 2021 the error suggests what may have been meant in each position.
trait Task {}

struct Queue {
    pending: Vec<Box<Task>>, //~ ERROR expected a type, found a trait [E0782]
}

fn submit(task: &Task) {} //~ ERROR expected a type, found a trait [E0782]

fn next() -> Task { //~ ERROR expected a type, found a trait [E0782]
    todo!()
}

fn main() {}
