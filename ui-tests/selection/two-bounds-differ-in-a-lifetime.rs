// Lifetimes never choose between where-clauses.
trait Parse<'input> {}

fn merge<'left, 'right, T>()
where
    T: Parse<'left>, //~ ERROR type annotations needed: cannot satisfy `T: Parse<'left>` [E0283]
    T: Parse<'right>,
{
}

fn main() {}
