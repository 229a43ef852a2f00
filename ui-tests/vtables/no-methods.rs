// A trait without methods has the header alone.
#![feature(rustc_attrs)]

trait Event {}

#[rustc_dump_vtable]
impl Event for String {} //~ ERROR vtable entries: [

fn main() {}
