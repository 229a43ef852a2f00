// An async closure whose future borrows from it is no `Fn` or `FnMut`. One that only passes a reference on is.
use std::future::Future;

fn retry<R: Future>(attempt: impl Fn() -> R) {}
fn poll_each<R: Future>(step: impl FnMut() -> R) {}

fn fetch(url: String, shared: &String, mut log: String) {
    retry(async move || url.len());
    //~^ ERROR async closure does not implement `Fn` because it captures state from its environment
    retry(async move || shared.len());
    let record = async || log.push('.');
    //~^ ERROR async closure does not implement `FnMut` because it captures state from its environment
    poll_each(record);
}

fn main() {}
