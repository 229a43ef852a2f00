// A method of the same name as the trait's cannot be told apart from it.
trait Task {
    fn run(&self);
}

impl dyn Task + '_ {
    fn run(&self) {}
}

fn start(task: &dyn Task) {
    task.run(); //~ ERROR multiple applicable items in scope [E0034]
}

fn main() {}
