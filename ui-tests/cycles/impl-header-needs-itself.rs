// The trait of an impl cannot be given in terms of `Self::Name`.
trait Extend<Item> {
    type Element;
}

struct Bag;

impl Extend<Self::Element> for Bag {
//~^ ERROR cycle detected when computing trait implemented by `<impl at
    type Element = u8;
}

fn main() {}
