// A plain closure is `AsyncFn` only if it returns a future.
async fn fetch(id: &u8) -> u8 {
    *id
}

fn on_request(_: impl AsyncFn(&u8) -> u8) {}
fn on_close(_: impl AsyncFnOnce()) {}

fn main() {
    on_request(fetch);
    on_close(|| async {});
    on_close(|| true); //~ ERROR `bool` is not a future [E0277]
}
