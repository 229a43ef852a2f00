// Nor does one that only might lack a size.
trait Blank {
    fn blank() -> Self
    where
        Self: Sized;
}

struct Tagged<T: ?Sized>(u8, T);

impl<T: ?Sized> Blank for Tagged<T> {}
//~^ ERROR not all trait items implemented, missing: `blank` [E0046]

fn main() {}
