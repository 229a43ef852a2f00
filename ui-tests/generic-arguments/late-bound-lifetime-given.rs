// A late-bound lifetime cannot be chosen where the function is named.
fn first_word<'text>(text: &'text str) -> &'text str {
    text
}

fn main() {
    first_word::<'static>("hello world");
    //~^ ERROR cannot specify lifetime arguments explicitly if late bound lifetime parameters are present [E0794]
}
