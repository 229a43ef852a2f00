// A `dyn` type knows the associated types that its trait fixes in a supertrait.
//@ check-pass

trait Bytes: Iterator<Item = u8> {}

fn checksum(bytes: &mut dyn Bytes) -> u8 {
    bytes.fold(0, |sum, byte| sum ^ byte)
}

fn main() {}
