// An inherent impl on the `dyn` type adds a method that no impl can override.
//@ check-pass
trait Task {
    fn steps(&self) -> Vec<String>;
}

impl dyn Task + '_ {
    fn step_count(&self) -> usize {
        self.steps().len()
    }
}

fn progress(task: &dyn Task, boxed: Box<dyn Task>) -> usize {
    task.step_count() + boxed.step_count()
}

fn main() {}
