// E0046 spells out what another crate's trait needs.
struct Countdown(u8);

impl Iterator for Countdown {}
//~^ ERROR not all trait items implemented, missing: `Item`, `next` [E0046]

impl std::hash::Hash for Countdown {}
//~^ ERROR not all trait items implemented, missing: `hash` [E0046]

impl FromIterator<u8> for Countdown {}
//~^ ERROR not all trait items implemented, missing: `from_iter` [E0046]

fn main() {}
