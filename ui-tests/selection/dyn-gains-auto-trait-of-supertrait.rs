// A `dyn` type may add an auto trait only if its principal trait implies it.

trait Job: Send {}
trait Widget {}

fn queue(job: Box<dyn Job>) -> Box<dyn Job + Send> {
    job
}

fn detach(widget: Box<dyn Widget>) -> Box<dyn Widget + Send> {
    widget
    //~^ ERROR mismatched types
}

fn main() {}
