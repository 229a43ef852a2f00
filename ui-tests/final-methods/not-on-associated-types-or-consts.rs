// rustc allows `final` on a trait's functions only.
#![feature(final_associated_functions, associated_type_defaults)]

trait Buffer {
    final type Index = usize;
    final const CAPACITY: usize = 512;
}

fn main() {}
