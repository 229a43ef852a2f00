// Lifetimes are not checked in code that cannot be reached.
//@ check-pass
#![allow(unreachable_code)]
use std::fmt::Debug;

fn erase<T: Debug>(value: T) -> Box<dyn Debug> {
    todo!();
    Box::new(value)
}

fn main() {}
