// Under the gate every such bound draws the lint, whether it holds or not.
//@ check-pass
#![feature(trivial_bounds)]

struct Config where String: Clone + Copy;

fn reload()
where
    u8: 'static,
    'static: 'static,
{
}

fn main() {}
