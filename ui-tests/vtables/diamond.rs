// A supertrait that is reached twice is laid out once.
#![feature(rustc_attrs)]

trait Handle {
    fn id(&self) {}
}

trait Readable: Handle {
    fn read(&self) {}
}

trait Writable: Handle {
    fn write(&self) {}
}

trait Duplex: Readable + Writable {}

struct Socket;

impl Handle for Socket {}
impl Readable for Socket {}
impl Writable for Socket {}

#[rustc_dump_vtable]
impl Duplex for Socket {} //~ ERROR vtable entries: [

fn main() {}
