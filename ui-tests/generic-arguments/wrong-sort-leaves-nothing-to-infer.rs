// A const parameter that was given a type is not also reported as unknown.
fn padding<const WIDTH: usize>() {}

fn main() {
    padding::<u8>(); //~ ERROR type provided when a constant was expected [E0747]
}
