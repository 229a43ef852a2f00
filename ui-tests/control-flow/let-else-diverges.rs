// The `else` of a `let` must not go on.
fn main() {
    let Some(first) = "abc".chars().next() else {
    //~^ ERROR `else` clause of `let...else` does not diverge [E0308]
        println!("empty");
    };
}
