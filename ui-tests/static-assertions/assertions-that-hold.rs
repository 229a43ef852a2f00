// Assertions that hold leave nothing to report.
//@ check-pass
macro_rules! assert_thread_safe {
    ($($ty:ty),* $(,)?) => {
        const _: () = {
            const fn check<T: Send + Sync + ?Sized>() {}
            $(check::<$ty>();)*
        };
    };
}

assert_thread_safe!(String, str, Vec<u8>, std::sync::Mutex<std::cell::Cell<u8>>);

fn main() {}
