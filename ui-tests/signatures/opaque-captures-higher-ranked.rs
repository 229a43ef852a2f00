// An `impl Trait` cannot mention a lifetime that a bound around it introduces.
trait Lend<'a> {
    type Loan;
}

impl<'a> Lend<'a> for () {
    type Loan = ();
}

fn lender() -> impl for<'a> Lend<'a, Loan = impl Sized + 'a> {}
//~^ ERROR `impl Trait` cannot capture higher-ranked lifetime from outer `impl Trait` [E0657]

fn main() {}
