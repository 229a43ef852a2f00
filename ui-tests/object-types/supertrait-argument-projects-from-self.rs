// A supertrait's argument may not mention `Self`, even through an associated type that the object names.
trait Decode<Input> {}

trait Codec: Decode<Self::Frame> {
    type Frame;
}

fn install(_codec: &dyn Codec<Frame = u8>) {} //~ ERROR not dyn compatible

fn main() {}
