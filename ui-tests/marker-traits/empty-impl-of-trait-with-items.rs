// rustc looks at the trait's items for E0715, so even an empty impl gets it.
#![feature(marker_trait_attr)]

#[marker]
trait Retryable {
    const ATTEMPTS: u8 = 3;
}

impl Retryable for std::io::Error {}

fn main() {}
