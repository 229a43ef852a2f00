// Each segment of a path must be visible.
mod bank {
    fn audit() {}

    mod ledger {
        pub struct Entry;
    }

    pub use self::ledger::Entry;
}

fn main() {
    bank::audit(); //~ ERROR function `audit` is private [E0603]
    let _entry = bank::ledger::Entry; //~ ERROR module `ledger` is private [E0603]
}
