// A `pat` fragment with alternatives needs parentheses in a `let`, as written ones do.
macro_rules! bind {
    ($pattern:pat = $value:expr) => {
        let $pattern = $value;
    };
}

fn main() {
    bind!(Ok(_) | Err(_) = "1".parse::<u8>());
    //~^ ERROR `let` bindings require top-level or-patterns in parentheses
}
