// A callable or an iterator that gives the wrong type is E0271, worded for its trait.
use std::future::Future;

fn name() -> &'static str {
    "ada"
}

fn counter(_next: impl Fn() -> u32) {}
fn bytes(_items: impl Iterator<Item = u8>) {}
fn wait(_task: impl Future<Output = u8>) {}

async fn ping() {}

fn main() {
    counter(name); //~ ERROR expected `name` to return `u32`, but it returns `&str` [E0271]
    let half = || 0.5; //~ ERROR expected `{closure@
    counter(half);
    bytes("text".chars());
    //~^ ERROR expected `Chars<'_>` to be an iterator that yields `u8`, but it yields `char` [E0271]
    wait(ping());
    //~^ ERROR expected `impl Future<Output = ()>` to be a future that resolves to `u8`, but it resolves to `()` [E0271]
}
