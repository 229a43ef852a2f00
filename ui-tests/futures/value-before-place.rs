// The value of a built-in `+=` is awaited before its place is locked, so the guard is not kept.
//@ check-pass
use std::sync::Mutex;

static TOTAL: Mutex<u32> = Mutex::new(0);

fn spawn(task: impl Send) {}
async fn fetch() -> u32 {
    1
}

fn main() {
    spawn(async { *TOTAL.lock().unwrap() += fetch().await });
}
