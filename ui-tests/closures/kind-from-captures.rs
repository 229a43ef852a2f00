// What a closure does with its captures decides which of the `Fn` traits it has.
fn repeat(action: impl Fn()) {}

fn main() {
    let message = String::from("once");
    let consume = || drop(message);
    //~^ ERROR expected a closure that implements the `Fn` trait, but this closure only implements `FnOnce` [E0525]
    repeat(consume);

    let mut calls = 0;
    let count = || calls += 1;
    //~^ ERROR expected a closure that implements the `Fn` trait, but this closure only implements `FnMut` [E0525]
    repeat(count);
}
