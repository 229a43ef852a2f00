// Promising more than the trait does draws a lint.
//@ check-pass
trait Catalog {
    fn ids(&self) -> impl Iterator<Item = u8>;
    fn tag(&self) -> impl Sized;
}

impl Catalog for () {
    fn ids(&self) -> std::ops::Range<u8> { 0..4 }
    //~^ WARN impl trait in impl method signature does not match trait method signature [refining_impl_trait_internal]
    fn tag(&self) -> impl Copy {}
    //~^ WARN impl trait in impl method signature does not match trait method signature [refining_impl_trait_internal]
}

fn main() {}
