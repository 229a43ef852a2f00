// A `_` in an impl's method is told from the trait, but the body is checked without that knowledge.
trait Table {
    fn rows(&self) -> Vec<u32>;
}

struct Empty;

impl Table for Empty {
    fn rows(&self) -> Vec<_> {
    //~^ ERROR the placeholder `_` is not allowed within types on item signatures for methods [E0121]
        Vec::new() //~ ERROR type annotations needed [E0282]
    }
}

fn main() {}
