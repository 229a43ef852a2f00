// The semicolon of a call that gives nothing is still a statement, so the block before it is not the value.
macro_rules! trace {
    () => {};
}

fn is_open() -> bool { //~ ERROR mismatched types [E0308]
    { true } //~ ERROR mismatched types [E0308]
    trace!();
}

fn main() {}
