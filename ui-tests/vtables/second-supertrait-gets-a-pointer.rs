// Only one supertrait can be the prefix. The others get a pointer to their own vtable.
#![feature(rustc_attrs)]

trait Source {
    fn pull(&self) {}
}

trait Sink {
    fn push(&self) {}
}

trait Pipe: Source + Sink {
    fn flush(&self) {}
}

struct Loopback;

impl Source for Loopback {}
impl Sink for Loopback {}

#[rustc_dump_vtable]
impl Pipe for Loopback {} //~ ERROR vtable entries: [

fn main() {}
