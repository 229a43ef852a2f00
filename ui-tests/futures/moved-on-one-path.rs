// A value is kept across an `await` if some path that gets there has not moved it.
use std::rc::Rc;

fn spawn(task: impl Send) {}
async fn pause() {}

async fn sometimes(is_done: bool) {
    let cache = Rc::new(1);
    if is_done {
        drop(cache);
    }
    pause().await;
}

async fn always(is_done: bool) {
    let cache = Rc::new(1);
    if is_done {
        drop(cache);
    } else {
        let spare = cache;
    }
    pause().await;
}

fn main() {
    spawn(sometimes(true)); //~ ERROR future cannot be sent between threads safely
    spawn(always(true));
}
