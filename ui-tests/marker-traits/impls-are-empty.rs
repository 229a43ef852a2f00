// An impl that defines an item gets E0715 as well.
#![feature(marker_trait_attr)]

#[marker]
trait Retryable {
    const ATTEMPTS: u8 = 3; //~ ERROR marker traits cannot have associated items [E0714]
}

struct Timeout;

impl Retryable for Timeout { //~ ERROR impls for marker traits cannot contain items [E0715]
    const ATTEMPTS: u8 = 5;
}

fn main() {}
