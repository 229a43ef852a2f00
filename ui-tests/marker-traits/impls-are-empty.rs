// An impl that defines an item gets E0715 as well.
#![feature(marker_trait_attr)]

#[marker]
trait Retryable {
    const ATTEMPTS: u8 = 3;
}

struct Timeout;

impl Retryable for Timeout {
    const ATTEMPTS: u8 = 5;
}

fn main() {}
