// E0307, E0801, and the gate for pointers of one's own.
use std::{ops::Deref, pin::Pin, rc::Rc};

struct Actor;

impl Actor {
    fn shared(self: Rc<Self>) {}
    fn pinned(self: Pin<&mut Self>) {}
    fn listed(self: Vec<Self>) {} //~ ERROR invalid `self` parameter type: `Vec<Actor>` [E0307]
    fn raw(self: *const Self) {}
    //~^ ERROR `*const Actor` cannot be used as the type of `self` without the `arbitrary_self_types_pointers` feature [E0658]
    fn any<P: Deref<Target = Self>>(self: P) {}
    //~^ ERROR invalid generic `self` parameter type: `P` [E0801]
}

fn main() {}
