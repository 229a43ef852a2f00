// Where rustc once accepted a misplaced attribute, it is only a lint.
//@ check-pass
#![allow(dead_code)]

#[cold]
//~^ WARN `#[cold]` attribute cannot be used on structs [unused_attributes]
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
struct Archive {
    #[inline]
    //~^ WARN `#[inline]` attribute cannot be used on struct fields [unused_attributes]
    //~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
    year: u16,
}

#[no_std]
//~^ WARN crate-level attribute should be an inner attribute: add an exclamation mark: `#![no_std]` [unused_attributes]
mod storage {}

#[must_use]
#[must_use = "the count is the point"]
//~^ WARN unused attribute [unused_attributes]
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
fn count() -> u8 {
    0
}

fn main() {}
