// A default body is the older way out, at the price that no impl is made to replace it.
//@ check-pass
trait Consume {
    fn consume(self)
    where
        Self: Sized,
    {
        unreachable!("every sized type should have its own")
    }
}

impl Consume for str {}
impl Consume for String {}

fn main() {}
