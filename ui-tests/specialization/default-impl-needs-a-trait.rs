// An inherent impl has nothing to specialize it.
#![feature(specialization)]
#![allow(incomplete_features)]

struct Cache;

default impl Cache {} //~ ERROR inherent impls cannot be default

fn main() {}
