// Each form names a module, outside which the trait cannot be implemented.
//@ proposal: impl_restriction
#![feature(impl_restriction)]

mod physics {
    pub mod units {
        pub impl(self) trait Unit {}
        pub impl(super) trait Quantity {}
        pub impl(in crate::physics) trait Constant {}
        pub impl(crate) trait Measured {}
    }

    impl units::Unit for f32 {} //~ ERROR trait cannot be implemented outside `crate::physics::units`
    impl units::Quantity for f32 {}
}

impl physics::units::Quantity for f64 {} //~ ERROR trait cannot be implemented outside `crate::physics`
impl physics::units::Constant for f64 {} //~ ERROR trait cannot be implemented outside `crate::physics`
impl physics::units::Measured for f64 {}

fn main() {}
