// The search from a receiver to `Self` ends at the recursion limit.
use std::ops::Deref;

struct Mirror;

impl Deref for Mirror {
    type Target = Mirror;
    fn deref(&self) -> &Mirror {
        self
    }
}

struct Room;

impl Room {
    fn light(self: Mirror) {}
    //~^ ERROR reached the recursion limit while auto-dereferencing
    //~| ERROR invalid `self` parameter type
}

fn main() {}
