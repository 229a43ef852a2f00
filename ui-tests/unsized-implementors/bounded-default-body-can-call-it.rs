// With the bound of its own, it may.
//@ check-pass
trait Resettable {
    fn initial() -> Self
    where
        Self: Sized;

    fn reset(&mut self)
    where
        Self: Sized,
    {
        *self = Self::initial();
    }
}

fn main() {}
