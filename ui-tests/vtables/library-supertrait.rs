// The methods of the standard library's traits are listed too.
#![feature(rustc_attrs)]

use std::fmt::Debug;

trait Setting: Debug {
    fn reset(&mut self) {}
}

#[derive(Debug)]
struct Volume(u8);

#[rustc_dump_vtable]
impl Setting for Volume {} //~ ERROR vtable entries: [

fn main() {}
