// Another crate may use a sealed trait as a bound, but not implement it.
//@ proposal: impl_restriction
//@ aux-build: sealed.rs
extern crate sealed;

struct Cursor(usize);

impl sealed::Index for Cursor { //~ ERROR trait cannot be implemented outside `sealed`
    fn position(&self) -> usize {
        self.0.position()
    }
}

fn main() {}
