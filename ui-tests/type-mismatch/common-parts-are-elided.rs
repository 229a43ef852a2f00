// The note shows `_` for what the two types agree on.
use std::collections::HashMap;

fn index(words: HashMap<String, Vec<u32>>) -> HashMap<String, Vec<u64>> {
    words //~ ERROR mismatched types [E0308]
}

fn pair(entry: (String, &[u8])) -> (String, &mut [u8]) {
    entry //~ ERROR mismatched types [E0308]
}

fn main() {}
