// A length may borrow a static, and may go through `NonZero` and `char`.
use std::num::NonZeroUsize;

static LANES: [u8; 3] = [1, 2, 3];

const SLOTS: [u8; LANES.len() + NonZeroUsize::new(2).unwrap().get() + 'é'.len_utf8()] = [0; 4];
//~^ ERROR mismatched types

fn main() {}
