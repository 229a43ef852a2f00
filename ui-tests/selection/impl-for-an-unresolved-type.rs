// An impl whose self type is misspelt applies to no type.
trait Price {}
struct Ticket;
impl Price for Tickte {} //~ ERROR cannot find type `Tickte` in this scope [E0425]

fn charge(_: impl Price) {}

fn main() {
    charge(Ticket); //~ ERROR the trait bound `Ticket: Price` is not satisfied [E0277]
}
