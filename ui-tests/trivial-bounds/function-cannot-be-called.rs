// The bound is checked at each use instead.
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]

fn snapshot()
where
    Vec<u8>: Copy,
{
}

fn relay()
where
    Vec<u8>: Copy,
{
    snapshot();
}

fn main() {
    snapshot(); //~ ERROR the trait bound `Vec<u8>: Copy` is not satisfied [E0277]
}
