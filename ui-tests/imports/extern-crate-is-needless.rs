// An `extern crate` may be unused, or do only what a `use` would.
#![deny(unused_extern_crates)]
extern crate alloc; //~ ERROR unused extern crate [unused_extern_crates]

mod memory {
    extern crate core;
    //~^ ERROR `extern crate` is not idiomatic in the new edition [unused_extern_crates]

    pub fn word() -> usize {
        self::core::mem::size_of::<usize>()
    }
}

fn main() {
    memory::word();
}
