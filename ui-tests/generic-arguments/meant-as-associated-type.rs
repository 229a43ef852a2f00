// A surplus argument of a trait is taken for the value of its associated type.
fn total(prices: impl Iterator<u32>) {}

fn main() {}
