// A bare `return` needs a function that returns nothing, and any `return` needs a function.
const EARLY: u32 = return 1; //~ ERROR return statement outside of function body [E0572]

fn port() -> u16 {
    return; //~ ERROR `return;` in a function whose return type is not `()` [E0069]
}

fn main() {}
