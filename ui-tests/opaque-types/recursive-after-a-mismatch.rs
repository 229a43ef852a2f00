// An opaque type that is only ever itself is reported, though a mismatch leaves its arguments unknown.
fn retry<T>(attempts: u8) -> impl Sized { //~ ERROR cannot resolve opaque type
    retry("three") //~ ERROR mismatched types
}

fn main() {}
