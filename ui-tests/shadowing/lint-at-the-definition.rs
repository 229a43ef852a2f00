// `shadowing_supertrait_items` points at each item that shadows, and at what it shadows.
#![feature(supertrait_item_shadowing)]
#![deny(shadowing_supertrait_items)]

trait Store {
    const LIMIT: usize;
    type Key;
    fn flush(&self);
}

trait Journal {
    fn flush(&self);
}

trait Cache: Store + Journal {
    const LIMIT: usize;
    //~^ ERROR trait item `LIMIT` from `Cache` shadows identically named item from supertrait [shadowing_supertrait_items]
    type Key;
    //~^ ERROR trait item `Key` from `Cache` shadows identically named item from supertrait [shadowing_supertrait_items]
    fn flush(&self);
    //~^ ERROR trait item `flush` from `Cache` shadows identically named item from supertrait [shadowing_supertrait_items]
    fn evict(&self);
}

fn main() {}
