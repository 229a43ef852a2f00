// A future must be both boxed and pinned to become a trait object.
use std::future::Future;
use std::pin::Pin;

type Task = Pin<Box<dyn Future<Output = ()>>>;

fn bare(work: impl Future<Output = ()> + 'static) -> Task {
    work //~ ERROR mismatched types [E0308]
}

fn boxed(work: impl Future<Output = ()> + 'static) -> Task {
    Box::new(work) //~ ERROR mismatched types [E0308]
}

fn main() {}
