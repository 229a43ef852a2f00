// A method's `impl Trait` return type is known by its bounds, in a default body and through a parameter alike.
//@ check-pass

trait Shelf {
    fn titles(&self) -> impl Iterator<Item = String> {
        std::iter::empty()
    }
}

struct Empty;
struct Full(Vec<String>);

impl Shelf for Empty {}

impl Shelf for Full {
    fn titles(&self) -> impl Iterator<Item = String> {
        self.0.iter().cloned()
    }
}

fn letters(shelf: &impl Shelf) -> usize {
    shelf.titles().map(|title| title.len()).sum()
}

fn main() {
    println!("{}", letters(&Empty) + Full(Vec::new()).titles().count());
}
