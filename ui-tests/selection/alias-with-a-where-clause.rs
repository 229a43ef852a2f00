// A trait alias holds if its bounds and its where-clauses do, and gives both to whoever assumes it.
#![feature(trait_alias)]
trait Source<T> = Iterator<Item = T> where T: Copy;

fn twice<S: Source<T>, T>(mut source: S) -> Option<(T, T)> {
    source.next().map(|item| (item, item))
}

fn main() {
    twice(0..3);
    twice(std::env::args()); //~ ERROR the trait bound `String: Copy` is not satisfied [E0277]
}
