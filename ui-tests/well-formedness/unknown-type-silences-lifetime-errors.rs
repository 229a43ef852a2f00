// Once an item has a type that did not resolve, nothing is said of its lifetimes.
struct Registry<T> {
    first: &'static T,
    index: Lookup, //~ ERROR cannot find type `Lookup`
}

fn main() {}
