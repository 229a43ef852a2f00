// `impl()` is final, and `impl(self)` is not.
//@ proposal: marker_trait_final_items
#![feature(marker_trait_final_items, method_impl_restriction)]

#[marker]
trait Printable {
    impl() fn kind(&self) {}
    impl(self) fn width(&self) {} //~ ERROR E0714
}

fn main() {}
