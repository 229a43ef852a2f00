//@ edition: 2015
// A trait named without `dyn` is still an object type, whose associated types cannot be given bounds.
#![allow(bare_trait_objects)]

struct Feed {
    entries: Box<Iterator<Item: Clone>>, //~ ERROR associated type bounds are not allowed in `dyn` types
}

fn main() {}
