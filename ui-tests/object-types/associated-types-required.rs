// A `dyn` type gives a value to every associated type, those of supertraits too.
trait Graph {
    type Node;
    type Edge;
}

trait Weighted: Graph {}

fn walk(_: &dyn Graph<Node = u32>) {}
//~^ ERROR the value of the associated type `Edge` in `Graph` must be specified [E0191]
fn shortest(_: &dyn Weighted) {}
//~^ ERROR the value of the associated types `Node` and `Edge` in `Graph` must be specified [E0191]

fn main() {}
