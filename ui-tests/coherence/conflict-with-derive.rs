// A derive is an impl like any other.
#[derive(Clone)] //~ ERROR conflicting implementations of trait `Clone` for type `Color` [E0119]
struct Color(u8);

impl Clone for Color {
    fn clone(&self) -> Self {
        Color(self.0)
    }
}

fn main() {}
