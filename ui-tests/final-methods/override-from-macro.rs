// An override that a macro wrote is reported in the macro, once for each call.
#![feature(final_associated_functions)]

trait Unit {
    final fn scale(&self) -> f64 {
        1.0
    }
}

macro_rules! unit {
    ($name:ident, $scale:expr) => {
        struct $name;
        impl Unit for $name {
            fn scale(&self) -> f64 {
            //~^ ERROR cannot override `scale` because it already has a `final` definition in the trait
            //~| ERROR cannot override `scale` because it already has a `final` definition in the trait
                $scale
            }
        }
    };
}

unit!(Kilo, 1e3);
unit!(Milli, 1e-3);

fn main() {}
