// A macro asserts a bound by emitting a function that needs it, and the error points at the macro's argument.
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::{Arc, Mutex};

macro_rules! assert_impl {
    ($ty:ty: $($bound:path),+) => {
        const _: fn() = || {
            fn check<T: ?Sized $(+ $bound)+>() {}
            check::<$ty>();
        };
    };
}

struct SharedCache(Arc<Mutex<Vec<String>>>);
struct LocalCache(Rc<RefCell<Vec<String>>>);

assert_impl!(SharedCache: Send, Sync);
assert_impl!(LocalCache: Send);
//~^ ERROR `Rc<RefCell<Vec<String>>>` cannot be sent between threads safely [E0277]

fn main() {}
