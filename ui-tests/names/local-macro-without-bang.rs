// A `macro_rules!` macro is recognized where its `!` is missing, but only below its definition.
fn early() {
    trace("too soon"); //~ ERROR cannot find function `trace` in this scope [E0425]
}

macro_rules! trace {
    ($message:expr) => {};
}

fn main() {
    trace!("start");
    trace("stop"); //~ ERROR expected function, found macro `trace` [E0423]
}
