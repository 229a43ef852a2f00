// The trait stays dyn-compatible, and only that method is lost.
trait Job {
    fn name(&self) -> &str;

    fn repeat(&self, times: usize) -> Vec<Self>
    where
        Self: Sized;
}

fn schedule(job: &dyn Job) {
    println!("{}", job.name());
    job.repeat(2); //~ ERROR the `repeat` method cannot be invoked on a trait object
}

fn main() {}
