// Its associated types exist, and have the values that the bound gives them.
//@ check-pass
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]

trait Parse {
    type Output;
    fn parse() -> Self::Output;
}

fn opaque() -> <bool as Parse>::Output
where
    bool: Parse,
{
    <bool as Parse>::parse()
}

fn known() -> usize
where
    char: Parse<Output = String>,
{
    <char as Parse>::parse().len()
}

fn main() {}
