// An associated type without bounds still has its value normalized, before any method that mentions it.
use std::ops::Deref;

struct Handle;

impl Deref for Handle {
    type Target = Self::Target;
    //~^ ERROR overflow evaluating the requirement `<Handle as Deref>::Target == _` [E0275]

    fn deref(&self) -> &Self::Target {
        loop {}
    }
}

fn main() {}
