// A generic associated type must state the bound that all its uses imply.
trait Lender {
    type Loan<'a>; //~ ERROR missing required bound on `Loan`

    fn lend<'a>(&'a mut self) -> Self::Loan<'a>;
}

fn main() {}
