// A macro sees a doc comment as an attribute, and says so when no rule wants one.
macro_rules! settings {
    ($($name:ident),*) => {};
}

settings! {
    /// How long to wait.
    //~^ ERROR no rules expected `#`
    timeout
}

fn main() {}
