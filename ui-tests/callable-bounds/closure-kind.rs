// A closure that consumes or changes what it captures is not `Fn`.
fn repeat(_action: impl Fn()) {}
fn retry(_action: impl FnMut()) {}

fn main() {
    let name = String::new();
    let consume = || drop(name);
    //~^ ERROR expected a closure that implements the `FnMut` trait, but this closure only implements `FnOnce` [E0525]
    retry(consume);
    let mut calls = 0;
    let count = || calls += 1;
    //~^ ERROR expected a closure that implements the `Fn` trait, but this closure only implements `FnMut` [E0525]
    repeat(count);
}
