// A restriction on a trait needs the gate.
//@ proposal: impl_restriction
pub impl(crate) trait Backend {} //~ ERROR `impl` restrictions are experimental

fn main() {}
