//@ check-pass
// The derived impls of a type without fields have every method, though there is nothing to ask of a field.
use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Suit {
    Hearts,
    Spades,
}

const TRUMP: Suit = Suit::Spades;

fn main() {
    let seen: BTreeSet<Suit> = [Suit::Hearts.clone(), TRUMP].into();
    println!("{:?}", seen.iter().map(|suit| matches!(*suit, TRUMP) || suit.cmp(&TRUMP).is_lt()).max());
}
