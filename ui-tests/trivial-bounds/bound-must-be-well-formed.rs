// The gate does not excuse a type that cannot exist, unless another bound does.
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]

use std::fmt::Debug;

fn lines() where Option<str>: Debug {}
//~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]

fn sized_lines() where Option<str>: Debug, str: Sized {}

fn main() {}
