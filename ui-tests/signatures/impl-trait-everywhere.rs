// `impl Trait` nests in arguments and results, in free functions, traits and `async fn`.
//@ check-pass
use std::fmt::Display;

trait Catalogue {
    fn titles(&self) -> impl Iterator<Item = impl Display>;

    async fn refresh(&mut self, source: &str) -> usize {
        source.len()
    }
}

impl Catalogue for Vec<String> {
    fn titles(&self) -> impl Iterator<Item = impl Display> {
        self.iter()
    }
}

fn shout(words: impl IntoIterator<Item = impl Display>) -> impl Iterator<Item = String> {
    words.into_iter().map(|word| format!("{word}!"))
}

fn main() {
    shout(vec![String::from("Emma")].titles()).count();
}
