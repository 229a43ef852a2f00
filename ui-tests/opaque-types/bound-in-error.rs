// Nothing is required of a hidden type that was never inferred, if the bounds name a type that does not exist.
fn pages() -> impl Iterator<Item = Page> { //~ ERROR cannot find type `Page` in this scope [E0425]
    unimplemented!()
}

fn main() {}
