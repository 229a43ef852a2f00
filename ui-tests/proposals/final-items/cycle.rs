// Final types that stand for each other are one error, on the first.
//@ proposal: final_associated_items
#![feature(final_associated_items)]

trait Tree {
    final type Node = Vec<Self::Branch>; //~ ERROR E0391
    final type Branch = Option<Self::Node>;
}

impl Tree for () {}

fn root() -> <() as Tree>::Node {
    Vec::new()
}

fn main() {}
