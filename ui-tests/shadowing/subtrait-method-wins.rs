// A subtrait's method wins over a supertrait's of the same name.
//@ check-pass
#![feature(supertrait_item_shadowing)]

trait Joinable: Iterator + Sized {
    fn last(self) -> String {
        String::from("the subtrait's")
    }
}

impl<I: Iterator> Joinable for I {}

fn generic<I: Joinable>(items: I) -> String {
    items.last()
}

fn main() {
    let text: String = [1, 2].iter().last();
    println!("{text} {}", generic(0..3));
}
