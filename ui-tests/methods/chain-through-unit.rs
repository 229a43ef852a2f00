// A method that changes its receiver gives `()`, which ends a chain.
fn main() {
    let mut scores = vec![3, 1];
    scores.sort().len();
    //~^ ERROR no method named `len` found for unit type `()` in the current scope [E0599]
    scores.iter().map(|score| score + 1).collect::<Vec<_>>().push(1).pop();
    //~^ ERROR no method named `pop` found for unit type `()` in the current scope [E0599]
}
