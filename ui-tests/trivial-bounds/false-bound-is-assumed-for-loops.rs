// Syntax that stands for a trait works too.
//@ check-pass
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]

fn digits(number: u32) -> u32
where
    u32: Iterator<Item = u8>,
{
    let mut count = 0;
    for _digit in number {
        count += 1;
    }
    count
}

fn reversed(text: String) -> String
where
    String: std::ops::Neg<Output = String>,
{
    -text
}

fn main() {}
