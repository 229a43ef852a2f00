// Once a projection has been normalized, a later mismatch is with its value and not with the impl's conditions.
struct Present<I>(I);
impl<T, I: Iterator<Item = Option<T>>> Iterator for Present<I> {
    type Item = T;
    fn next(&mut self) -> Option<T> {
        self.0.next().flatten()
    }
}

fn yields<T>(_: &impl Iterator<Item = T>) {}

fn audit<T, I: Iterator<Item = Option<T>>>(rows: Present<I>) {
    yields::<T>(&rows);
    yields::<Vec<T>>(&rows);
    //~^ ERROR expected `Present<I>` to be an iterator that yields `Vec<T>`, but it yields `T` [E0271]
}

fn main() {}
