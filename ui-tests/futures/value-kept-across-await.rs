// A future is not `Send` if it keeps such a value while it is suspended.
use std::rc::Rc;
use std::sync::Mutex;

async fn flush() {}

async fn record(log: &Mutex<Vec<u8>>) {
    let guard = log.lock().unwrap();
    flush().await;
    drop(guard);
}

async fn handle(log: &Mutex<Vec<u8>>) {
    record(log).await;
}

fn spawn(_task: impl Send) {}

fn serve(log: &Mutex<Vec<u8>>) {
    spawn(record(log)); //~ ERROR future cannot be sent between threads safely
    spawn(handle(log)); //~ ERROR future cannot be sent between threads safely
    spawn(async {
        let shared = Rc::new(1);
        flush().await;
        println!("{shared}");
    });
}

fn main() {}
