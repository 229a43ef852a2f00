// An unknown associated type is compared with those of the bounds, and then with those of other traits.
trait Codec {
    type Packet;
}

trait Clock {
    type Instant;
}

fn send<C: Codec>(_: C::Pakcet) {} //~ ERROR associated type `Pakcet` not found for `C` [E0220]
fn stamp<C: Codec>(_: C::Instant) {} //~ ERROR associated type `Instant` not found for `C` [E0220]
fn guess<C: Codec>(_: C::Zzz) {} //~ ERROR associated type `Zzz` not found for `C` [E0220]

fn main() {}
