// A restricted trait is implemented inside its module, and used anywhere.
//@ proposal: impl_restriction
//@ check-pass
#![feature(impl_restriction)]

mod units {
    pub impl(self) trait Unit {
        const SYMBOL: &'static str;
    }

    pub mod si {
        pub struct Metre;
        impl super::Unit for Metre {
            const SYMBOL: &'static str = "m";
        }
    }
}

fn label<U: units::Unit>(value: f64) -> String {
    format!("{value} {}", U::SYMBOL)
}

fn main() {
    println!("{}", label::<units::si::Metre>(1.8));
}
