// `poll` takes a pinned future.
use std::future::Future;
use std::task::Context;

fn step<F: Future>(task: F, context: &mut Context) {
    let state = task.poll(context);
    //~^ ERROR no method named `poll` found for type parameter `F` in the current scope [E0599]
}

fn main() {}
