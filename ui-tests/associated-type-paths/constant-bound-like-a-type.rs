// A constraint that names a constant cannot be given a type.
trait Packet {
    const SIZE: usize;
}

fn send<P: Packet<SIZE = usize>>(_: P) {} //~ ERROR expected constant, found type

fn main() {}
