// A `vis` fragment may be empty already, so it cannot be made optional.
macro_rules! newtype {
    ($($visibility:vis)? struct $name:ident) => {}; //~ ERROR repetition matches empty token tree
}

fn main() {}
