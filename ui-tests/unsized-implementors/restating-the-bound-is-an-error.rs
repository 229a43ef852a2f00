// Defining the method with its bound is a false global bound.
trait Consume {
    fn consume(&self)
    where
        Self: Sized;
}

impl Consume for str {
    fn consume(&self)
    where
        Self: Sized,
    {
    }
}

fn main() {}
