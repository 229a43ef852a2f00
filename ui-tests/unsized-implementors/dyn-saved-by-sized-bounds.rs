// `where Self: Sized` cures each of those but the constant.
//@ check-pass
trait Collection {
    type Cursor<'a>
    where
        Self: Sized + 'a;

    fn len(&self) -> usize;

    fn new() -> Self
    where
        Self: Sized;

    fn extend<I: Iterator>(&mut self, items: I)
    where
        Self: Sized;

    fn sizes(&self) -> impl Iterator<Item = usize>
    where
        Self: Sized;
}

fn total(all: &[Box<dyn Collection>]) -> usize {
    all.iter().map(|each| each.len()).sum()
}

fn main() {}
