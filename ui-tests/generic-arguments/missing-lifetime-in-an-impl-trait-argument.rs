// Nothing is elided in the bounds of an `impl Trait` argument, so the suggestion names a lifetime in scope.
trait Lender {
    type Loan<'a>;
}

fn borrow_from<'a>(_: &'a impl Lender<Loan = &'a u8>) {}
//~^ ERROR missing generics for associated type `Lender::Loan` [E0107]

fn main() {}
