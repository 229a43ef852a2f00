// A `ty` fragment begins a path only within angle brackets.
macro_rules! is_least {
    ($value:expr, $int:ty) => {
        match $value {
            $int::MIN => true, //~ ERROR missing angle brackets in associated item path
            _ => false,
        }
    };
}

fn main() {
    is_least!(3, i8);
}
