// An unknown associated type is compared with those of the bounds, and then with those of other traits.
trait Codec {
    type Packet;
}

trait Clock {
    type Instant;
}

fn send<C: Codec>(_: C::Pakcet) {}
fn stamp<C: Codec>(_: C::Instant) {}
fn guess<C: Codec>(_: C::Zzz) {}

fn main() {}
