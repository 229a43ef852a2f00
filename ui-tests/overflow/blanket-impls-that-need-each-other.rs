// Two impls that each rest on the other prove nothing.
trait Encode {}
trait Wire {}
struct Framed<T>(T);

impl<T: Wire> Encode for Framed<T> {}
impl<T> Wire for T where Framed<T>: Encode {}

fn send<T: Encode>() {}

fn main() {
    send::<Framed<u8>>(); //~ ERROR overflow evaluating the requirement `u8: Wire` [E0275]
}
