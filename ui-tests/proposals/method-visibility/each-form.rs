// `crate`, `super` and `in` reach as far as they do on any item.
//@ proposal: trait_method_visibility
#![feature(trait_method_visibility)]

mod db {
    pub mod store {
        pub trait Store {
            pub(crate) fn open(&self) {}
            pub(super) fn lock(&self) {}
            pub(in crate::db) fn unlock(&self) {}
        }
    }

    pub fn transaction(store: &impl store::Store) {
        store.lock();
        store.unlock();
    }
}

fn connect(store: &impl db::store::Store) {
    store.open();
    store.lock(); //~ ERROR method `lock` is private
    store.unlock(); //~ ERROR method `unlock` is private
}

fn main() {}
