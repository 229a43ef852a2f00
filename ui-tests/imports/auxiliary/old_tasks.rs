//@ edition: 2015
//@ compile-flags: --cfg priorities --check-cfg cfg(priorities)
pub fn async() {}

#[cfg(priorities)]
pub struct Priority;

#[macro_export]
macro_rules! import_queue {
    () => {
        use queues::Queue;
    };
}
