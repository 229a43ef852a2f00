// A deleted method is still compared with the trait's.
//@ proposal: omit_unsatisfiable_members
#![feature(omit_unsatisfiable_members)]

trait Buffer {
    fn split(self, at: usize) where Self: Sized;
    fn into_bytes(self) -> Vec<u8> where Self: Sized;
}

impl Buffer for str {
    fn split(self) = delete; //~ ERROR E0050
    fn into_bytes(self) -> String = delete; //~ ERROR E0053
}

fn main() {}
