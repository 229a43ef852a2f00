// An associated type cannot leave a lifetime out, and the advice depends on where one could come from.
struct Lines(String);

impl Iterator for Lines {
    type Item = &str;
    //~^ ERROR associated type `Iterator::Item` is declared without lifetime parameters, so using a borrowed type for them requires that lifetime to come from the implemented type

    fn next(&mut self) -> Option<Self::Item> {
        None
    }
}

trait Lend {
    type Loan<'a>;
}

impl Lend for Lines {
    type Loan<'a> = &str;
    //~^ ERROR `&` without an explicit lifetime name cannot be used here [E0637]
}

fn main() {}
