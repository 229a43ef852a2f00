// An impl for `str`, a slice or a `dyn` type need not define a method that needs `Self: Sized`.
//@ check-pass
use std::fmt::Debug;

trait Payload {
    fn size(&self) -> usize;

    fn into_boxed(self) -> Box<Self>
    where
        Self: Sized;
}

impl Payload for str {
    fn size(&self) -> usize {
        self.len()
    }
}

impl<T> Payload for [T] {
    fn size(&self) -> usize {
        self.len()
    }
}

impl Payload for dyn Debug {
    fn size(&self) -> usize {
        0
    }
}

fn main() {}
