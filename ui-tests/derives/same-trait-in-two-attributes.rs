// The derives of an item run in the order in which they are written.
#[derive(Debug)]
#[derive(Clone, Debug)]
//~^ ERROR conflicting implementations of trait `Debug` for type `Ticket` [E0119]
struct Ticket;

fn main() {}
