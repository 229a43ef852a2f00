// Defaults may mention earlier parameters, and apply in types but not where arguments are inferred.
//@ check-pass
struct Edge<From, To = From, const WEIGHT: u8 = 1>(From, To);

fn reversed(edge: Edge<&str>) -> Edge<&str, &str, 1> {
    Edge(edge.1, edge.0)
}

fn main() {
    reversed(Edge("Oslo", "Bergen"));
    let _mixed: Edge<_, _> = Edge("Oslo", 47);
}
