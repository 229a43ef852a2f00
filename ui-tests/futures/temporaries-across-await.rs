// Temporaries are kept by an `if let` through its `else`, by a `for` through its body, and when they have been borrowed.
use std::rc::Rc;

fn spawn(task: impl Send) {}
fn lookup() -> Option<Rc<u8>> {
    None
}
fn is_mapped(address: &*const u8) -> bool {
    true
}
async fn pause() {}

async fn fall_back() {
    if let None = lookup() {
    } else {
        pause().await;
    }
}

async fn visit() {
    for _ in lookup() {
        pause().await;
    }
}

async fn probe(address: usize) {
    (is_mapped(&(address as *const u8)), pause().await);
}

async fn batch() {
    let entries = vec![Rc::new(1)];
    pause().await;
}

fn main() {
    spawn(fall_back()); //~ ERROR future cannot be sent between threads safely
    spawn(visit()); //~ ERROR future cannot be sent between threads safely
    spawn(probe(0)); //~ ERROR future cannot be sent between threads safely
    spawn(batch()); //~ ERROR future cannot be sent between threads safely
}
