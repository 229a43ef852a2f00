// What an `async` block captures, or an `async fn` is given, is part of its future.
use std::cell::Cell;
use std::future::Future;
use std::rc::Rc;

fn spawn(_task: impl Future + Send) {}

async fn print(name: Rc<str>) {}

fn start(name: Rc<str>, hits: Cell<u8>) {
    spawn(print(name.clone())); //~ ERROR future cannot be sent between threads safely
    spawn(async { hits.set(1) });
    spawn(async move { drop(name) });
}

fn forward<T>(value: T) -> impl Future + Send {
//~^ ERROR future cannot be sent between threads safely
    async { value }
}

fn main() {}
