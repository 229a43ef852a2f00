// A struct that is its own last field has no tail to say if it has a size. //~ ERROR reached the recursion limit
struct Link {
    //~^ ERROR recursive type `Link` has infinite size
    weight: u8,
    next: Link,
}

impl AsRef<u8> for Link {
    fn as_ref(&self) -> &u8 {
        &self.weight
    }
}

fn main() {}
