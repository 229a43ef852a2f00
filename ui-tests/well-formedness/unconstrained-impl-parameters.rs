// E0207: the header must determine each type parameter, and any lifetime that an associated type uses.
struct Lines;

impl<T: Default> Lines {}
//~^ ERROR the type parameter `T` is not constrained by the impl trait, self type, or predicates [E0207]

impl<'a> Iterator for Lines {
//~^ ERROR the lifetime parameter `'a` is not constrained by the impl trait, self type, or predicates [E0207]
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        None
    }
}

fn main() {}
