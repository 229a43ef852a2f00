// A bound that never holds is denied, though the body may assume it.
//@ proposal: trivial_bounds_lints
#![feature(trivial_bounds_lints)]

fn twice(text: &String) -> (String, String)
where
    String: Copy, //~ ERROR trait bound `String: Copy` does not hold
{
    (*text, *text)
}

fn main() {}
