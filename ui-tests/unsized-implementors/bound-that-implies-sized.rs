// A bound counts if it has `Sized` among its supertraits.
//@ check-pass
trait Template {
    fn instantiate(&self) -> Self
    where
        Self: Clone;

    fn reset(&mut self)
    where
        Self: Default;
}

impl Template for str {}

fn main() {}
