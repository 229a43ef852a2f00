// E0117: one of the trait and its types must be local.
use std::fmt;

impl fmt::Display for Vec<String> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.join(", "))
    }
}

impl From<(u8, u8)> for u16 {
    fn from(pair: (u8, u8)) -> u16 {
        0
    }
}

fn main() {}
