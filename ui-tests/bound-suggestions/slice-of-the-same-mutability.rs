// An array is sliced only where the slice's borrow would be of the same kind.
trait Payload {}
impl Payload for &[u8] {}

fn send(_payload: impl Payload) {}

fn main() {
    send(&[1_u8, 2]); //~ ERROR the trait bound `&[u8; 2]: Payload` is not satisfied [E0277]
    send(&mut [1_u8, 2]); //~ ERROR the trait bound `&mut [u8; 2]: Payload` is not satisfied [E0277]
    send(&vec![1_u8, 2]); //~ ERROR the trait bound `&Vec<u8>: Payload` is not satisfied [E0277]
}
