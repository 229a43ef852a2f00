// Any thread can reach a static.
use std::cell::RefCell;

static NAMES: RefCell<Vec<String>> = RefCell::new(Vec::new());

fn main() {}
