// E0046 lists the required methods only.
#![feature(final_associated_functions)]

trait Queue {
    fn len(&self) -> usize;

    final fn is_empty(&self) -> bool {
        self.len() == 0
    }
}

struct Inbox;

impl Queue for Inbox {} //~ ERROR not all trait items implemented, missing: `len` [E0046]

fn main() {}
