// From 2021 on it is E0782.
trait Task {}

impl Task {
    fn cancel(&self) {}
}

fn main() {}
