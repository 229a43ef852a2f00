// Shadowing decides only among methods that take the receiver in the same way.
//@ check-pass
#![feature(supertrait_item_shadowing)]

trait Consume: Sized {
    fn total(self) -> u32 {
        0
    }
}

trait Peek: Consume {
    fn total(&self) -> String {
        String::new()
    }
}

impl Consume for char {}
impl Peek for char {}

fn main() {
    let _: u32 = 'a'.total();
    let _: String = (&'a').total();
}
