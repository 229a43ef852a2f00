// A struct is unsized if its last field is.
//@ check-pass
trait Blank {
    fn blank() -> Self
    where
        Self: Sized;
}

struct Frame {
    kind: u8,
    body: [u8],
}

impl Blank for Frame {}

fn main() {}
