// `Trait<Item = u8>` on a final type is assumed inside the item, and checked at its uses.
//@ proposal: final_associated_items
#![feature(final_associated_items)]

trait Source {
    type Iter: Iterator;
    final type Item = <Self::Iter as Iterator>::Item;
    fn open(&self) -> Self::Iter;
}

struct Text;
impl Source for Text {
    type Iter = std::str::Chars<'static>;
    fn open(&self) -> Self::Iter {
        "text".chars()
    }
}

fn first_byte<S: Source<Item = u8>>(source: S) -> Option<u8> {
    source.open().next()
}

fn main() {
    first_byte(Text); //~ ERROR E0271
}
