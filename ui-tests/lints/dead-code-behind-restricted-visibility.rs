// A restricted visibility exports nothing, so it keeps nothing alive.
//@ check-pass
#![warn(dead_code)]

mod store {
    pub(super) struct Shelf {
        pub(in crate::store) slots: u32, //~ WARN field `slots` is never read [dead_code]
    }

    pub(super) fn open() -> Shelf {
        Shelf { slots: 4 }
    }

    pub(crate) fn close() {} //~ WARN function `close` is never used [dead_code]
}

fn main() {
    store::open();
}
