// A subtrait that the type does not implement shadows nothing.
//@ check-pass
#![feature(supertrait_item_shadowing)]

trait Encode {
    fn bytes_needed(&self) -> usize {
        0
    }
}

trait Compress: Encode {
    fn bytes_needed(&self) -> Option<usize> {
        None
    }
}

impl Encode for bool {}
impl Encode for String {}
impl Compress for String {}

fn main() {
    let _: usize = true.bytes_needed();
    let _: Option<usize> = String::new().bytes_needed();
}
