// The notes follow an iterator's item type along the calls that change it.
fn total(prices: Vec<u32>) -> u32 {
    prices
        .iter()
        .map(|price| {
            price * 2;
        })
        .filter(|_| true)
        .sum()
        //~^ ERROR a value of type `u32` cannot be made by summing an iterator over elements of type `()` [E0277]
}

fn owned(names: Vec<String>) -> Vec<String> {
    let borrowed = names.iter();
    borrowed.skip(1).collect()
    //~^ ERROR a value of type `Vec<String>` cannot be built from an iterator over elements of type `&String` [E0277]
}

fn extend(mut all: Vec<String>, more: Vec<String>) {
    all.extend(more.iter());
    //~^ ERROR type mismatch resolving `<Iter<'_, String> as IntoIterator>::Item == String` [E0271]
}

fn main() {}
