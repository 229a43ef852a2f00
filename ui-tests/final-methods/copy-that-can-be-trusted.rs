// A final method on a `Copy` subtrait is known to be a plain copy.
//@ check-pass
#![feature(final_associated_functions)]

trait Plain: Copy {
    final fn copy(&self) -> Self {
        *self
    }
}

impl Plain for u32 {}
impl<T: Plain> Plain for Option<T> {}

fn main() {
    let readings: Vec<_> = [Some(3u32), None].iter().map(Plain::copy).collect();
    println!("{readings:?}");
}
