// A method cannot be dispatched on a receiver whose type is unknown.
trait Job {
    fn run(self: Handle); //~ ERROR cannot find type `Handle`
}

fn queue(_: &dyn Job) {} //~ ERROR the trait `Job` is not dyn compatible

fn main() {}
