// In an `async fn` the constraint on an associated type is described, and not written out.
use std::future::Future;

async fn status<Request: Future>(request: Request) -> u16 {
    request.await //~ ERROR mismatched types [E0308]
}

fn main() {}
