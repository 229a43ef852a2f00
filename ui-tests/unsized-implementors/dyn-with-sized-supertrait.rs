// E0038: `dyn Trait` has no size, so the trait may not require one.
trait Job: Sized {}

trait Shape: Clone {}

fn schedule(job: &dyn Job) {}

fn draw(shape: Box<dyn Shape>) {}

fn main() {}
