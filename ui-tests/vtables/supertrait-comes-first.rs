// A single supertrait's vtable is a prefix of the subtrait's.
#![feature(rustc_attrs)]

trait Widget {
    fn draw(&self) {}
}

trait Button: Widget {
    fn click(&self) {}
}

struct Submit;

impl Widget for Submit {}

#[rustc_dump_vtable]
impl Button for Submit {} //~ ERROR vtable entries: [

fn main() {}
