// A foreign function has no body to keep.
#![feature(final_associated_functions)]

extern "C" {
    final fn abs(value: i32) -> i32;
    final static errno: i32;
}

fn main() {}
