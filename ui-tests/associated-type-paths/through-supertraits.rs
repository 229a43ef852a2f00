// `T::Name` is found in the bounds of `T` and their supertraits, even from within those bounds.
//@ check-pass
trait Source {
    type Record;
}

trait Store: Source + Extend<Self::Record> {}

fn load<S: Store, I>(store: &mut S, records: I)
where
    I: IntoIterator<Item = S::Record>,
    I::IntoIter: Clone,
{
    store.extend(records);
}

fn main() {}
