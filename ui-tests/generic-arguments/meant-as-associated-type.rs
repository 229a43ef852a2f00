// A surplus argument of a trait is taken for the value of its associated type.
fn total(prices: impl Iterator<u32>) {}
//~^ ERROR trait takes 0 generic arguments but 1 generic argument was supplied [E0107]

fn main() {}
