// A method whose bounds fail for this type keeps its place, empty.
#![feature(rustc_attrs)]

use std::rc::Rc;

trait Message {
    fn post(&self)
    where
        Self: Send,
    {
    }

    fn show(&self) {}
}

struct Draft(Rc<str>);

#[rustc_dump_vtable]
impl Message for Draft {} //~ ERROR vtable entries: [

fn main() {}
