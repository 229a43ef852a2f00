// A constant whose type is not well-formed is reported at the type, and not again at its value.
const _: Option<&dyn Clone> = None; //~ ERROR the trait `Clone` is not dyn compatible [E0038]

fn main() {}
