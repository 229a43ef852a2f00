// A trait below all the others wins, in whatever order they are declared.
//@ check-pass
#![feature(supertrait_item_shadowing)]

trait Printer {
    fn reset(&self) {}
}

trait Copier: Printer + Scanner {
    fn reset(&self) -> bool {
        true
    }
}

trait Scanner {
    fn reset(&self) {}
}

impl Printer for () {}
impl Scanner for () {}
impl Copier for () {}

fn through_an_object(copier: &dyn Copier) -> bool {
    copier.reset()
}

fn main() {
    assert!(().reset() && through_an_object(&()));
}
