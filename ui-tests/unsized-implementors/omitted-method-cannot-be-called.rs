// A call fails on the method's bound.
trait Blank {
    fn clear(&mut self)
    where
        Self: Sized;
}

impl Blank for [u8] {}

fn wipe(bytes: &mut [u8]) {
    Blank::clear(bytes);
    //~^ ERROR the size for values of type `[u8]` cannot be known at compilation time [E0277]
}

fn main() {}
