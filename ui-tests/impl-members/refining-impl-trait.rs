// Promising more than the trait does draws a lint.
//@ check-pass
trait Catalog {
    fn ids(&self) -> impl Iterator<Item = u8>;
    fn tag(&self) -> impl Sized;
}

impl Catalog for () {
    fn ids(&self) -> std::ops::Range<u8> { 0..4 }
    fn tag(&self) -> impl Copy {}
}

fn main() {}
