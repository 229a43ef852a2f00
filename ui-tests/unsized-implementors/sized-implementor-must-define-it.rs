// A type that has a size gets no such pass.
trait Blank {
    fn blank() -> Self
    where
        Self: Sized;
}

impl Blank for String {}

fn main() {}
