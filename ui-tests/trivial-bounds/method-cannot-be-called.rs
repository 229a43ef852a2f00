// A method with a false bound compiles, and cannot be called.
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]

struct Profile {
    name: String,
}

impl Profile {
    fn name(&self) -> String
    where
        String: Copy,
    {
        self.name
    }
}

fn main() {
    Profile { name: String::new() }.name();
    //~^ ERROR the trait bound `String: Copy` is not satisfied [E0277]
}
