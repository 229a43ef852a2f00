// A `dyn` type gives a value to every associated type, those of supertraits too.
trait Graph {
    type Node;
    type Edge;
}

trait Weighted: Graph {}

fn walk(_: &dyn Graph<Node = u32>) {}
fn shortest(_: &dyn Weighted) {}

fn main() {}
