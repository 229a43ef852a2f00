// An `impl Trait` in a trait's method assumes the outlives bounds that the method's arguments imply.
//@ check-pass
pub trait Shelf {
    type Loan<'a>
    where
        Self: 'a;

    fn loans(&self) -> impl Iterator<Item = Self::Loan<'_>>;
    fn catalogue<'c, T>(entries: &'c [T]) -> impl Iterator<Item = &'c T>;
}

fn main() {}
