// An argument written in the position of an `impl Trait` parameter is blamed for its bound.
fn show(_: impl std::fmt::Display) {}

fn main() {
    show::<()>(());
    //~^ ERROR function takes 0 generic arguments but 1 generic argument was supplied [E0107]
    //~| ERROR `()` doesn't implement `std::fmt::Display` [E0277]
}
