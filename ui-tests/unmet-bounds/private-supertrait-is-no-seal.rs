// A supertrait that is merely private is not explained as a seal.
trait Encode<Format> {}
trait Message: Encode<u8> {}

impl<T> Message for Vec<T> {}
//~^ ERROR the trait bound `Vec<T>: Encode<u8>` is not satisfied [E0277]

fn main() {}
