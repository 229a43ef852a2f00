// An inherent method still comes before those of both traits.
//@ check-pass
#![feature(supertrait_item_shadowing)]

trait Animal {
    fn speak(&self) {}
}

trait Pet: Animal {
    fn speak(&self) {}
}

struct Parrot;

impl Animal for Parrot {}
impl Pet for Parrot {}

impl Parrot {
    fn speak(&self) -> &str {
        "hello"
    }
}

fn main() {
    println!("{}", Parrot.speak());
}
