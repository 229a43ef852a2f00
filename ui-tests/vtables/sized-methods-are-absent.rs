// A method that needs `Self: Sized` cannot be called on `dyn`, and has no entry.
#![feature(rustc_attrs)]

trait Command {
    fn new() -> Self
    where
        Self: Sized;

    fn run(&self);

    fn twice(&self)
    where
        Self: Clone,
    {
    }
}

struct Quit;

#[rustc_dump_vtable]
impl Command for Quit { //~ ERROR vtable entries: [
    fn new() -> Self {
        Quit
    }

    fn run(&self) {}
}

fn main() {}
