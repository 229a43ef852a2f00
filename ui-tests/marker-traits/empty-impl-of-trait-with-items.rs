// rustc looks at the trait's items for E0715, so even an empty impl gets it.
#![feature(marker_trait_attr)]

#[marker]
trait Retryable {
    const ATTEMPTS: u8 = 3; //~ ERROR marker traits cannot have associated items [E0714]
}

impl Retryable for std::io::Error {} //~ ERROR impls for marker traits cannot contain items [E0715]

fn main() {}
