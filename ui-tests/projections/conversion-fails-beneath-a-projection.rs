// The goals on the way to a failure are listed, also when a projection raised them.
fn main() {
    let _: u8 = TryFrom::try_from(Some("7")).unwrap();
    //~^ ERROR the trait bound `u8: TryFrom<Option<&str>>` is not satisfied [E0277]
    //~| ERROR the trait bound `u8: From<Option<&str>>` is not satisfied [E0277]
}
