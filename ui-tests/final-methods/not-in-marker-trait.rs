// rustc lets a marker trait hold nothing, not even a final method.
#![feature(final_associated_functions, marker_trait_attr)]

#[marker]
trait Zeroable {
    final fn zeroed_bytes() -> usize { //~ ERROR marker traits cannot have associated items [E0714]
        0
    }
}

fn main() {}
