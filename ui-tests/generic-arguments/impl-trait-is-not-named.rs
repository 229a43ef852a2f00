// The parameter of an `impl Trait` argument cannot be given in a turbofish.
use std::fmt::Display;

fn announce<Channel>(_message: impl Display) {}

fn main() {
    announce::<()>("fine");
    announce::<(), &str>("too many");
}
