// So it may a `default const`.
//@ check-pass
#![feature(specialization)]
#![allow(incomplete_features)]

trait Layout {
    const IS_BYTE: bool;
}

impl<T> Layout for T {
    default const IS_BYTE: bool = false;
}

impl Layout for u8 {
    const IS_BYTE: bool = true;
}

fn stride<T>() -> usize {
    if <T as Layout>::IS_BYTE { 1 } else { 8 }
}

fn main() {}
