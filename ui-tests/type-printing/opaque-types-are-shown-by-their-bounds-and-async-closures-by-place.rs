// An `impl Trait` is shown by its bounds, and of several `Fn` traits only by the most demanding.
// The long file name keeps the label too wide to be shown inline, wherever the suite lies.
use std::fmt::Debug;

trait Stage {}
fn add(_stage: impl Stage) {}

fn trim() -> impl Fn(&str) -> &str + Send + 'static {
    |line| line
}

fn tick() -> impl FnOnce() + FnMut() {
    || ()
}

fn digits() -> impl Iterator<Item = impl Debug> + Clone {
    0..10
}

async fn fetch() -> u8 {
    0
}

fn main() {
    add(trim());
    //~^ ERROR the trait bound `impl (for<'a> Fn(&'a str) -> for<'a> &'a str) + Send + 'static: Stage` is not satisfied [E0277]
    add(tick()); //~ ERROR the trait bound `impl FnMut(): Stage` is not satisfied [E0277]
    add(digits());
    //~^ ERROR the trait bound `impl Iterator<Item = impl Debug> + Clone: Stage` is not satisfied [E0277]
    add(fetch());
    //~^ ERROR the trait bound `impl Future<Output = u8>: Stage` is not satisfied [E0277]
    add(async || 0); //~ ERROR the trait bound `{async closure@
}
