// The type at which two impls meet is shown with its constants evaluated.
trait Digest {}
impl Digest for [u8; 8 * 4] {}
impl Digest for [u8; 64] {}
impl Digest for [u8; 32] {}
//~^ ERROR conflicting implementations of trait `Digest` for type `[u8; 32]` [E0119]

fn main() {}
