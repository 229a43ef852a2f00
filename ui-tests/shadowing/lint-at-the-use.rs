// `resolving_to_items_shadowing_supertrait_items` points at each use that relies on shadowing.
//@ check-pass
#![feature(supertrait_item_shadowing)]
#![warn(resolving_to_items_shadowing_supertrait_items)]

trait Store {
    const LIMIT: usize = 1;
    fn flush(&self) {}
}

trait Journal: Store {
    fn flush(&self) {}
}

trait Cache: Journal {
    const LIMIT: usize = 2;
    fn flush(&self) {}
}

impl Store for String {}
impl Journal for String {}
impl Cache for String {}

fn main() {
    String::new().flush();
    //~^ WARN trait item `flush` from `Cache` shadows identically named item from supertrait [resolving_to_items_shadowing_supertrait_items]
    Cache::flush(&String::new());
    String::flush(&String::new());
    println!("{}", String::LIMIT);
}
