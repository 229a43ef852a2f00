// Nor is an equality on an associated type.
fn letters()
where
    std::ops::Range<u8>: Iterator<Item = char>,
{
}

fn main() {}
