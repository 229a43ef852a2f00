// E0038: `dyn Trait` has no size, so the trait may not require one.
trait Job: Sized {}

trait Shape: Clone {}

fn schedule(job: &dyn Job) {} //~ ERROR the trait `Job` is not dyn compatible [E0038]

fn draw(shape: Box<dyn Shape>) {} //~ ERROR the trait `Shape` is not dyn compatible [E0038]

fn main() {}
