// Forwarding through a second trait, to avoid the bound, collides with other blanket impls.
trait Encode {}

trait Transparent {
    type Inner;
}

impl<T: Encode> Encode for &T {}
impl<W: Transparent> Encode for W where W::Inner: Encode {}
//~^ ERROR conflicting implementations of trait `Encode` for type `&_` [E0119]

fn main() {}
