// A crate keeps its own edition and conditions, and so do the paths that its macros write.
//@ aux-build: old_tasks.rs
//@ check-pass
#[macro_use]
extern crate old_tasks;

mod queues {
    pub struct Queue;
}

mod worker {
    import_queue!();
    pub fn start(_: Queue, _: old_tasks::Priority) {
        old_tasks::r#async();
    }
}

fn main() {
    worker::start(queues::Queue, old_tasks::Priority);
}
