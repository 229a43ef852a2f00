// The error points at the part of a written type that breaks a bound.
struct Sorted<T: Ord>(Vec<T>);

struct Index {
    by_score: Option<Box<Sorted<f32>>>,
}

fn merge<T>(runs: &[Sorted<T>]) {}

fn main() {}
