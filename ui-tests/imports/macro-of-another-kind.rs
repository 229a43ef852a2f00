// A function-like macro is neither an attribute nor a derive.
macro_rules! memoize {
    () => {};
}

memoize!();

#[memoize] //~ ERROR cannot find attribute `memoize` in this scope
fn fibonacci() {}

#[derive(Display)] //~ ERROR cannot find derive macro `Display` in this scope
struct Celsius;

fn main() {}
