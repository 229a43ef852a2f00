// The parameter of an `impl Trait` argument cannot be given in a turbofish.
use std::fmt::Display;

fn announce<Channel>(_message: impl Display) {}

fn main() {
    announce::<()>("fine");
    announce::<(), &str>("too many");
    //~^ ERROR function takes 1 generic argument but 2 generic arguments were supplied [E0107]
}
