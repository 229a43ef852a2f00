// A static is shared between threads, so it must be `Sync`.
use std::cell::RefCell;

static LOG: RefCell<Vec<String>> = RefCell::new(Vec::new());
//~^ ERROR `RefCell<Vec<String>>` cannot be shared between threads safely [E0277]
static START: *const u8 = std::ptr::null();
//~^ ERROR `*const u8` cannot be shared between threads safely [E0277]

fn main() {}
