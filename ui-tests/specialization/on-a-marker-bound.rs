// A marker trait with overlapping impls can choose the fast path.
//@ check-pass
#![feature(specialization, marker_trait_attr)]
#![allow(incomplete_features)]

#[marker]
trait Bitwise {}

impl<T: Copy> Bitwise for T {}
impl<T> Bitwise for &T {}

trait Duplicate {
    fn strategy() -> &'static str;
}

impl<T> Duplicate for T {
    default fn strategy() -> &'static str {
        "one by one"
    }
}

impl<T: Bitwise> Duplicate for T {
    fn strategy() -> &'static str {
        "memcpy"
    }
}

fn main() {
    println!("{} {}", <&str>::strategy(), String::strategy());
}
