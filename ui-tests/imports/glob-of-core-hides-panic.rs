// A glob that brings in `core`'s `panic!` is ambiguous with `std`'s, which is only a warning.
//@ check-pass
use core::prelude::v1::*;

fn main() {
    panic!();
    //~^ WARN `panic` is ambiguous [ambiguous_panic_imports]
    //~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
}
