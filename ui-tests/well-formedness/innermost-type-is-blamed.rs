// The error points at the part of a written type that breaks a bound.
struct Sorted<T: Ord>(Vec<T>);

struct Index {
    by_score: Option<Box<Sorted<f32>>>,
    //~^ ERROR the trait bound `f32: Ord` is not satisfied [E0277]
}

fn merge<T>(runs: &[Sorted<T>]) {} //~ ERROR the trait bound `T: Ord` is not satisfied [E0277]

fn main() {}
