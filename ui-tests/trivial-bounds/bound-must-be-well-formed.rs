// The gate does not excuse a type that cannot exist, unless another bound does.
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]

use std::fmt::Debug;

fn lines() where Option<str>: Debug {}

fn sized_lines() where Option<str>: Debug, str: Sized {}

fn main() {}
