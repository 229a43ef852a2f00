// Each impl between the goal and the failure gets a note, and repeats of one trait are folded.
trait Serialize {}
impl Serialize for u8 {}
impl<T: Serialize> Serialize for Vec<T> {}
impl<T: Serialize> Serialize for Option<T> {}

trait Message {}
impl<T> Message for Envelope<T> where T: Serialize {}

struct Envelope<T>(T);
struct Socket;

fn publish<M: Message>(_message: M) {}

fn main() {
    publish(Envelope(vec![Some(vec![Socket])]));
    //~^ ERROR the trait bound `Socket: Serialize` is not satisfied [E0277]
}
