// On a type, `#[final]` is the final type of its own proposal.
//@ proposal: draft_spellings
//@ check-pass
#![feature(draft_spellings, final_associated_items)]

trait Record {
    #[final]
    type Key = u64;
}

fn next_key<R: Record>(key: R::Key) -> u64 {
    key + 1
}

fn main() {}
