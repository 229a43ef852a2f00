// A supertrait that cannot be named from outside is explained as a seal.
mod units {
    mod private {
        pub trait Sealed {}
        impl Sealed for super::Meter {}
        impl Sealed for super::Second {}
    }
    pub struct Meter;
    pub struct Second;
    pub trait Unit: private::Sealed {}
}

struct Furlong;
impl units::Unit for Furlong {} //~ ERROR the trait bound `Furlong: Sealed` is not satisfied [E0277]

fn main() {}
