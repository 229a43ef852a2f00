// Shadowing does not settle which associated type a path means.
#![feature(supertrait_item_shadowing)]

trait Graph {
    type Node;
}

trait Tree: Graph {
    type Node;
}

fn root<T: Tree>(node: T::Node) {}
//~^ ERROR ambiguous associated type `Node` in bounds of `T` [E0221]

fn main() {}
