// The type that a `dyn` gives for an associated type must meet its bounds, which are tried from the last.
trait Encode {}
trait Decode {}
trait Channel {
    type Message: Encode + Decode;
}

struct Ping;
fn open<C: Channel + ?Sized>() {}

fn main() {
    open::<dyn Channel<Message = Ping>>();
    //~^ ERROR `Ping: Decode` is not satisfied
    //~| ERROR `Ping: Encode` is not satisfied
}
