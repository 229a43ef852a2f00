// An elided lifetime in an associated type can take its name from a `'_` in the impl's header.
trait Lend<'a> {
    type Loan;
}

struct Library;

impl Lend<'_> for Library {
    type Loan = &str; //~ ERROR missing lifetime in associated type
}

fn main() {}
