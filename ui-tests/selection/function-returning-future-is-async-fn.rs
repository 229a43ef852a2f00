// Any function that returns a future implements the `AsyncFn` traits.
//@ check-pass

async fn fetch(id: u32) -> String {
    id.to_string()
}

async fn retry(action: impl AsyncFn(u32) -> String) -> usize {
    action(1).await.len()
}

fn main() {
    let _ = retry(fetch);
    let _ = retry(async |id| fetch(id + 1).await);
}
