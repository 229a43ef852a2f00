// The lifetime of a reference to `Self` is the result's, whatever else is borrowed.
//@ check-pass
use std::pin::Pin;

pub struct Document(String);

impl Document {
    pub fn find(&self, _word: &str) -> &str {
        &self.0
    }

    pub fn pinned(self: Pin<&Self>, _word: &str) -> &str {
        &self.get_ref().0
    }
}

fn main() {}
