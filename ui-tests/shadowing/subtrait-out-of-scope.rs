// A subtrait that is not in scope shadows nothing.
//@ check-pass
#![feature(supertrait_item_shadowing)]

mod units {
    pub trait Length {
        fn size(&self) -> u32 {
            0
        }
    }

    pub trait Area: Length {
        fn size(&self) -> f64 {
            0.0
        }
    }

    impl Length for u8 {}
    impl Area for u8 {}
}

fn main() {
    use units::Length;
    let _: u32 = 1u8.size();
    {
        use units::Area;
        let _: f64 = 1u8.size();
    }
}
