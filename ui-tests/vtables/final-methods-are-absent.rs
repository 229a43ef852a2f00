// A final method has one body for all types, so it needs no entry.
#![feature(rustc_attrs, final_associated_functions)]

trait Clock {
    fn ticks(&self) -> u64;

    final fn seconds(&self) -> u64 {
        self.ticks() / 1000
    }

    fn resolution(&self) -> u64 {
        1
    }
}

struct Frozen;

#[rustc_dump_vtable]
impl Clock for Frozen { //~ ERROR vtable entries: [
    fn ticks(&self) -> u64 {
        0
    }
}

fn main() {}
