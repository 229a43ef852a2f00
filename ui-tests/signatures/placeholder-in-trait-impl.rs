// A `_` in an impl's method is what the trait has there.
struct Version(u32);

impl PartialEq for Version {
    fn eq(&self, other: _) -> bool {
    //~^ ERROR the placeholder `_` is not allowed within types on item signatures for methods [E0121]
        self.0 == other.0
    }
}

fn main() {}
