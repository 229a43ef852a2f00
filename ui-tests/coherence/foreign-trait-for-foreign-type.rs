// E0117: one of the trait and its types must be local.
use std::fmt;

impl fmt::Display for Vec<String> {
//~^ ERROR only traits defined in the current crate can be implemented for types defined outside of the crate [E0117]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.join(", "))
    }
}

impl From<(u8, u8)> for u16 {
//~^ ERROR only traits defined in the current crate can be implemented for primitive types [E0117]
    fn from(pair: (u8, u8)) -> u16 {
        0
    }
}

fn main() {}
