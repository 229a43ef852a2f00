// A known gap: rustc lets `final` pass on a whole impl, where it means nothing.
//@ check-pass
#![feature(final_associated_functions)]

struct Meters(f64);

final impl Default for Meters {
    fn default() -> Self {
        Meters(0.0)
    }
}

final impl Meters {}

fn main() {}
