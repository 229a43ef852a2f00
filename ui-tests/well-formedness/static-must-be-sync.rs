// Any thread can reach a static.
use std::cell::RefCell;

static NAMES: RefCell<Vec<String>> = RefCell::new(Vec::new());
//~^ ERROR `RefCell<Vec<String>>` cannot be shared between threads safely [E0277]

fn main() {}
