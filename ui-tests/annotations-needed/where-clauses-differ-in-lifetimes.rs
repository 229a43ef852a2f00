// Two bounds that differ only in a lifetime cannot be told apart.
trait Reader<'buffer> {}

fn merge<'left, 'right, R>(_: R)
where
    R: Reader<'left>, //~ ERROR type annotations needed: cannot satisfy `R: Reader<'left>` [E0283]
    R: Reader<'right>,
{
}

fn main() {}
