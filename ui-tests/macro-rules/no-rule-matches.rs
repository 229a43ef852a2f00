// A call that matches no rule is blamed at the token where the best rule gave up.
macro_rules! route {
    (get $path:literal) => {};
    (post $path:literal with $body:ty) => {};
}

route!(post "/orders" using String); //~ ERROR no rules expected `using`
route!(get); //~ ERROR unexpected end of macro invocation

fn main() {}
