// Errors about `?`, `..=` and a loop's items leave out the parentheses around them.
fn length(name: &str) -> Option<usize> {
    Some((name?).len())
    //~^ ERROR the `?` operator can only be applied to values that implement `Try` [E0277]
}

fn main() {
    let steps = (1u8..="ten").count(); //~ ERROR mismatched types [E0308]
    for (low, high) in (0..3) {} //~ ERROR mismatched types [E0308]
}
