// With the lint allowed, a generated impl applies only where its bound holds.
//@ proposal: trivial_bounds_lints
#![feature(trivial_bounds_lints)]

trait Cheap {}

macro_rules! cheap_if_copy {
    ($ty:ty) => {
        #[allow(trivially_false_bounds, trivially_true_bounds)]
        impl Cheap for $ty where $ty: Copy {}
    };
}

cheap_if_copy!(u8);
cheap_if_copy!(String);

fn pass_by_value(_: impl Cheap) {}

fn main() {
    pass_by_value(1u8);
    pass_by_value(String::new()); //~ ERROR E0277
}
