// Two supertraits' types of one name cannot be given as constraints.
trait Decode {
    type Failure;
    type Message;
}

trait Encode {
    type Failure;
}

trait Codec: Encode + Decode {}

fn serve(_: &dyn Codec) {}
//~^ ERROR the value of the associated types `Failure` and `Message` in `Decode`, `Failure` in `Encode` must be specified [E0191]

fn main() {}
