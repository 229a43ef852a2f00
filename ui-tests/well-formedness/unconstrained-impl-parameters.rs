// E0207: the header must determine each type parameter, and any lifetime that an associated type uses.
struct Lines;

impl<T: Default> Lines {}

impl<'a> Iterator for Lines {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        None
    }
}

fn main() {}
