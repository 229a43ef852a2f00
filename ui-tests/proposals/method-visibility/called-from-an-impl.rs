// Defining the method gives no right to call it.
//@ proposal: trait_method_visibility
#![feature(trait_method_visibility)]

mod store {
    pub trait Store {
        pub(self) fn compact(&self);
        fn close(&self);
    }
}

struct Disk;
impl store::Store for Disk {
    fn compact(&self) {}
    fn close(&self) {
        self.compact() //~ ERROR method `compact` is private
    }
}

fn main() {}
