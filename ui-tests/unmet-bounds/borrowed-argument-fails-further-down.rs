// Removing a `&` is weighed for the goal that fails, and not for the argument's own.
use std::cell::RefCell;
use std::panic::UnwindSafe;

fn guard<T: UnwindSafe>(_state: T) {}

fn main() {
    guard(&RefCell::new(0u8));
    //~^ ERROR may contain interior mutability
    //~| ERROR may contain interior mutability
}
