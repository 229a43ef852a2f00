// A derived impl bounds each type parameter, and each associated type of one that a field names.
#[derive(Clone)]
struct Peeked<I: Iterator> {
    source: I,
    next: Option<I::Item>,
}

struct Ticket;

fn duplicate<T: Clone>(_: &T) {}

fn main() {
    duplicate(&Peeked { source: 0..3, next: None });
    duplicate(&Peeked { source: std::iter::empty::<Ticket>(), next: None });
    //~^ ERROR the trait bound `Ticket: Clone` is not satisfied [E0277]
}
