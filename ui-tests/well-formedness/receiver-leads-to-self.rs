// E0307, E0801, and the gate for pointers of one's own.
use std::{ops::Deref, pin::Pin, rc::Rc};

struct Actor;

impl Actor {
    fn shared(self: Rc<Self>) {}
    fn pinned(self: Pin<&mut Self>) {}
    fn listed(self: Vec<Self>) {}
    fn raw(self: *const Self) {}
    fn any<P: Deref<Target = Self>>(self: P) {}
}

fn main() {}
