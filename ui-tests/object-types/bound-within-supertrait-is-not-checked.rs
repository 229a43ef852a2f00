// A `dyn` type must meet its trait's supertraits, but not the bounds on associated types written within them.
//@ check-pass
trait Samples: Iterator<Item: Copy> {}

fn count<S: Samples + ?Sized>(_source: &S) {}

fn count_names(names: &dyn Samples<Item = String>) {
    count(names);
}

fn main() {}
