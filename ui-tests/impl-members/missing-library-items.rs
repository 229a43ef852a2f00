// E0046 spells out what another crate's trait needs.
struct Countdown(u8);

impl Iterator for Countdown {}

impl std::hash::Hash for Countdown {}

impl FromIterator<u8> for Countdown {}

fn main() {}
