// A call of a private constructor through `Self` is reported as a whole.
mod inner {
    pub struct Id(u8);
}

impl inner::Id {
    fn first() -> Self {
        Self(1) //~ ERROR tuple struct constructor `Id` is private [E0603]
    }
}

fn main() {}
