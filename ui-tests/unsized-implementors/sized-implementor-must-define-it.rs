// A type that has a size gets no such pass.
trait Blank {
    fn blank() -> Self
    where
        Self: Sized;
}

impl Blank for String {} //~ ERROR not all trait items implemented, missing: `blank` [E0046]

fn main() {}
