// A collection is not an iterator.
fn main() {
    let prices = vec![1, 2, 3];
    prices.map(|price| price * 2);
    //~^ ERROR the method `map` exists for struct `Vec<{integer}>`, but its trait bounds were not satisfied [E0599]
    prices.count();
    //~^ ERROR no method named `count` found for struct `Vec<{integer}>` in the current scope [E0599]
    [1, 2].filter(|_| true);
    //~^ ERROR the method `filter` exists for array `[{integer}; 2]`, but its trait bounds were not satisfied [E0599]
    "abc".iter();
    //~^ ERROR no method named `iter` found for reference `&'static str` in the current scope [E0599]
    7u8.collect(); //~ ERROR `u8` is not an iterator [E0599]
    Some(1).sum();
    //~^ ERROR no method named `sum` found for enum `Option<{integer}>` in the current scope [E0599]
}
