// A goal that doubles at each step overflows at once, though its tree is exponential.

#![recursion_limit = "4"]

trait Mirror {}

impl<T> Mirror for T where (T, T): Mirror {}
//~^ ERROR overflow evaluating the requirement `(((T, T), (T, T)), ((T, T), (T,

fn main() {}
