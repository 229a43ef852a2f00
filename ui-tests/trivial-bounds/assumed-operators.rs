// Under the gate a false bound gives the body its operators, copying and formatting.
//@ check-pass
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]
use std::{fmt::Display, ops::Neg};

struct Secret(String);

fn reveal(secret: Secret) -> usize
where
    Secret: Display + Neg<Output = Secret> + Copy,
{
    println!("{secret}");
    let negated = -secret;
    [negated; 2].len()
}

fn main() {}
