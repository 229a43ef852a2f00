// A future that awaits another has no more auto traits than that one.
use std::future::Future;
use std::pin::Pin;

trait Store {
    async fn load(&self) -> u8;
}

fn spawn(_task: impl Send) {}

fn boxed() -> Pin<Box<dyn Future<Output = ()>>> {
    Box::pin(async {})
}

fn start<S: Store + Sync>(store: &S) {
    spawn(async { boxed().await });
    spawn(store.load());
    //~^ ERROR `impl Future<Output = u8>` cannot be sent between threads safely [E0277]
}

fn main() {}
