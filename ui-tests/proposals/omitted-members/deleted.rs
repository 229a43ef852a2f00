// `= delete` and `= !` say it aloud, with the trait's clauses restated or not, and over a default too.
//@ proposal: omit_unsatisfiable_members
//@ check-pass
#![feature(omit_unsatisfiable_members)]

trait Buffer {
    fn into_bytes(self) -> Vec<u8>
    where
        Self: Sized;

    fn duplicate(&self) -> Self
    where
        Self: Copy,
    {
        *self
    }
}

impl Buffer for str {
    fn into_bytes(self) -> Vec<u8> where Self: Sized = delete;
    fn duplicate(&self) -> Self = !;
}

struct Socket;
impl Buffer for Socket {
    fn into_bytes(self) -> Vec<u8> {
        Vec::new()
    }
    fn duplicate(&self) -> Self where Self: Copy = delete;
}

fn main() {}
