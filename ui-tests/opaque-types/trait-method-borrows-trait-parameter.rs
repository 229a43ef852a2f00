// Nothing implies that a trait's parameter outlives `&self`, so the fix names that lifetime.
pub trait Shelf<Book> {
    fn books(&self) -> impl Iterator<Item = &Book>;
    //~^ ERROR the parameter type `Book` may not live long enough
}

fn main() {}
