// A right operand that came from the call is placed where the macro first used it.
macro_rules! square {
    ($side:expr) => {
        let _area: () = $side * $side; //~ ERROR mismatched types
    };
}

fn main() {
    square!(3);
}
