// The place that makes a closure `FnOnce` is named down to the variant's field.
fn repeat(action: impl Fn()) {}

fn main() {
    let greeting = Some(String::new());
    let greet = || {
    //~^ ERROR expected a closure that implements the `Fn` trait, but this closure only implements `FnOnce` [E0525]
        if let Some(text) = greeting {}
    };
    repeat(greet);
}
