// A constraint on a generic associated type takes arguments, and is offered a lifetime that is in scope.
trait Lend {
    type Loan<'a>;
}

fn first<'shelf, L: Lend<Loan = &'shelf str>>(_: L) {}
//~^ ERROR missing generics for associated type `Lend::Loan` [E0107]

fn main() {}
