// Even `str` may be held by value.
//@ check-pass
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]

struct Entry(str, u32) where str: Sized;

fn unbox(text: Box<str>) -> str
where
    str: Sized,
{
    *text
}

fn main() {}
