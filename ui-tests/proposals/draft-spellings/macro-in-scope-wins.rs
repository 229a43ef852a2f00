// An attribute macro of the same name keeps its meaning.
//@ proposal: draft_spellings
//@ check-pass
#![feature(draft_spellings)]

use std::prelude::v1::derive as incoherent;

#[incoherent(Clone)]
struct Token;

fn main() {
    let _ = Token.clone();
}
