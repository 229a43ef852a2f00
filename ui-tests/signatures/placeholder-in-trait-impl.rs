// A `_` in an impl's method is what the trait has there.
struct Version(u32);

impl PartialEq for Version {
    fn eq(&self, other: _) -> bool {
        self.0 == other.0
    }
}

fn main() {}
