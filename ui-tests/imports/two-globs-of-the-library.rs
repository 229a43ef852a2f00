// Globs that clash are only a warning where the name that wins is another crate's.
//@ check-pass
use std::fmt::*;
use std::io::*;

fn describe(_: Error) {}
//~^ WARN `Error` is ambiguous [ambiguous_glob_imports]
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!

fn main() {
    describe(Error);
}
