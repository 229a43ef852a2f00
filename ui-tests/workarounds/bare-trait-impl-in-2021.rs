// From 2021 on it is E0782.
trait Task {}

impl Task { //~ ERROR expected a type, found a trait [E0782]
    fn cancel(&self) {}
}

fn main() {}
