// A lifetime that only an associated type mentions was probably meant for the one that the header leaves out.
struct Playlist(Vec<String>);

impl<'a> IntoIterator for &Playlist {
//~^ ERROR the lifetime parameter `'a` is not constrained by the impl trait, self type, or predicates [E0207]
    type Item = &'a String;
    type IntoIter = std::slice::Iter<'a, String>;

    fn into_iter(self) -> Self::IntoIter {
        loop {}
    }
}

fn main() {}
