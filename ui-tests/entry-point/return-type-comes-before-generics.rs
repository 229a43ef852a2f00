// A `main` whose return type cannot end a process is told of that, and not of its parameters.
fn main<Config>() -> u8 { //~ ERROR `main` has invalid return type `u8` [E0277]
    0
}
