// An argument on a method that takes none may have been meant for its trait.
fn main() {
    let small = 7u8;
    let _wide = small.into::<u64>();
    //~^ ERROR method takes 0 generic arguments but 1 generic argument was supplied [E0107]
    let _wider = Into::into::<u128>(small);
    //~^ ERROR method takes 0 generic arguments but 1 generic argument was supplied [E0107]
}
