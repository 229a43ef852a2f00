// An impl's parameters are checked when an associated type is first read from it.
struct Counter;

impl<Unit> Iterator for Counter {
//~^ ERROR the type parameter `Unit` is not constrained by the impl trait, self type, or predicates [E0207]
    type Item = u32;

    fn next(&self) -> Option<u32> {
        None
    }
}

fn main() {}
