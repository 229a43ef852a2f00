// After the three header entries come the methods, as the trait declares them.
#![feature(rustc_attrs)]

trait Stream {
    fn open(&mut self);
    fn read(&mut self) -> Option<u8>;
    fn close(&mut self) {}
}

struct Silence;

#[rustc_dump_vtable]
impl Stream for Silence { //~ ERROR vtable entries: [
    fn read(&mut self) -> Option<u8> {
        None
    }

    fn open(&mut self) {}
}

fn main() {}
