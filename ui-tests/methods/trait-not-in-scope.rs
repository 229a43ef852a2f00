// A trait's methods need the trait in scope.
mod shapes {
    pub trait Area {
        fn area(&self) -> f64;
    }

    impl Area for f64 {
        fn area(&self) -> f64 {
            self * self
        }
    }

    mod hidden {
        pub trait Sides {
            fn sides(&self) -> u8 {
                4
            }
        }

        impl Sides for f64 {}
    }
}

fn main() {
    2.0f64.area();
    //~^ ERROR no method named `area` found for type `f64` in the current scope [E0599]
    2.0f64.sides();
    //~^ ERROR no method named `sides` found for type `f64` in the current scope [E0599]
    u8::from_str("7");
    //~^ ERROR no function or associated item named `from_str` found for type `u8` in the current scope [E0599]
    std::io::stdout().flush();
    //~^ ERROR no method named `flush` found for struct `Stdout` in the current scope [E0599]
    let mut text = String::new();
    text.write_str("x");
    //~^ ERROR no method named `write_str` found for struct `String` in the current scope [E0599]
}
