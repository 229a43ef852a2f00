// A guard in a scrutinee lives through the arms, so it is held across an `await` in one of them.
use std::sync::Mutex;

static QUEUE: Mutex<Vec<u32>> = Mutex::new(Vec::new());

fn spawn(task: impl Send) {}
async fn process(job: u32) {}

fn main() {
    spawn(async { //~ ERROR future cannot be sent between threads safely
        if let Some(job) = QUEUE.lock().unwrap().pop() {
            process(job).await;
        }
    });
    spawn(async {
        let next = QUEUE.lock().unwrap().pop();
        if let Some(job) = next {
            process(job).await;
        }
    });
}
