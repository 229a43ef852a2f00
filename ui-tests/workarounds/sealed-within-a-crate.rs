// A private module seals a trait against the rest of its own crate too.
mod units {
    mod private {
        pub trait Sealed {}
        impl Sealed for f32 {}
    }

    pub trait Scalar: private::Sealed {}

    impl Scalar for f32 {}
}

impl units::Scalar for u8 {} //~ ERROR the trait bound `u8: Sealed` is not satisfied [E0277]

fn main() {}
