// Two impls that need each other prove nothing.

trait Encode {}
trait Decode {}

impl<T: Decode> Encode for T {}
impl<T: Encode> Decode for T {}

fn send<T: Encode>() {}

fn main() {
    send::<u8>();
    //~^ ERROR overflow evaluating the requirement `u8: Decode`
}
