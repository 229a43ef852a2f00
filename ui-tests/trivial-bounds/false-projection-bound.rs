// Nor is an equality on an associated type.
fn letters()
where
    std::ops::Range<u8>: Iterator<Item = char>,
    //~^ ERROR expected `Range<u8>` to be an iterator that yields `char`, but it yields `u8` [E0271]
{
}

fn main() {}
