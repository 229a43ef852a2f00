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
        //~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]
    {
    }
}

fn main() {}
