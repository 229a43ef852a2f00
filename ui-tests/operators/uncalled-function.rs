// A function that is compared with a value of its return type lacks its parentheses.
fn retries() -> u32 {
    3
}

fn main() {
    if retries > 2 {}
    //~^ ERROR binary operation `>` cannot be applied to type `fn() -> u32 {retries}` [E0369]
    //~| ERROR mismatched types [E0308]
}
