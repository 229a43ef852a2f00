// Each impl chooses the type behind the trait's `impl Trait`, within its bounds.
//@ check-pass
trait Catalog {
    fn titles(&self) -> impl Iterator<Item = &str>;
    async fn count(&self) -> usize;
}

impl Catalog for Vec<String> {
    fn titles(&self) -> impl Iterator<Item = &str> {
        self.iter().map(|title| title.as_str())
    }

    async fn count(&self) -> usize {
        self.len()
    }
}

fn longest(catalog: &impl Catalog) -> Option<usize> {
    catalog.titles().map(str::len).max()
}

fn main() {}
