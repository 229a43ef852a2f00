// Two subtraits of one trait do not shadow each other.
#![feature(supertrait_item_shadowing)]

trait Device {
    fn reset(&self) {}
}

trait Printer: Device {
    fn reset(&self) {}
}

trait Scanner: Device {
    fn reset(&self) {}
}

impl Device for () {}
impl Printer for () {}
impl Scanner for () {}

fn main() {
    ().reset(); //~ ERROR multiple applicable items in scope [E0034]
}
