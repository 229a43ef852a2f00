// rustc's own attributes do, and then restrict the trait's impls in turn.
#![feature(min_specialization, rustc_attrs)]

#[rustc_specialization_trait]
trait Exact {}

#[rustc_unsafe_specialization_marker]
trait Fused {}

impl Exact for u8 {}
impl Exact for &'static str {} //~ ERROR cannot specialize on `'static` lifetime

trait Drain {
    fn drain(&self);
}

impl<T> Drain for T {
    default fn drain(&self) {}
}

impl<T: Exact + Fused> Drain for T {
    fn drain(&self) {}
}

fn main() {}
