// A function, closure or constructor whose result has the trait is called.
// The long file name keeps the label too wide to be shown inline, wherever the suite lies.
use std::fmt::Display;
use std::future::Future;

fn title() -> String {
    String::new()
}

async fn fetch(_url: &str) {}

trait Event {}
struct Click(u32, u32);
impl Event for Click {}

fn show(_text: impl Display) {}
fn spawn(_task: impl Future) {}
fn emit(_event: impl Event) {}

fn main() {
    show(title); //~ ERROR `fn() -> String {title}` doesn't implement `std::fmt::Display` [E0277]
    show(|| 1); //~ ERROR `{closure@
    spawn(fetch);
    //~^ ERROR `for<'a> fn(&'a str) -> impl Future<Output = ()> {fetch}` is not a future [E0277]
    emit(Click);
    //~^ ERROR the trait bound `fn(u32, u32) -> Click {Click}: Event` is not satisfied [E0277]
    let count = || 3;
    println!("{}", count); //~ ERROR `{closure@
}
