// Under the gate every such bound draws the lint, whether it holds or not.
//@ check-pass
#![feature(trivial_bounds)]

struct Config where String: Clone + Copy;
//~^ WARN trait bound String: Clone does not depend on any type or lifetime parameters [trivial_bounds]
//~| WARN trait bound String: Copy does not depend on any type or lifetime parameters [trivial_bounds]

fn reload()
where
    u8: 'static,
    //~^ WARN lifetime bound u8: 'static does not depend on any type or lifetime parameters [trivial_bounds]
    'static: 'static,
    //~^ WARN lifetime bound 'static: 'static does not depend on any type or lifetime parameters [trivial_bounds]
{
}

fn main() {}
