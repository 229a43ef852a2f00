// Only a function of a trait or an impl gets away with a lint for `mut` on a parameter when it has no body.
fn reset(mut counter: u32);
//~^ ERROR free function without a body
//~| ERROR patterns aren't allowed in functions without bodies [E0642]

fn main() {}
