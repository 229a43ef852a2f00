// `min_specialization` allows narrowing by the shape of a type.
//@ check-pass
#![feature(min_specialization)]

trait Fill {
    fn fill(&mut self);
}

impl<T: Default> Fill for Vec<T> {
    default fn fill(&mut self) {
        self.push(T::default());
    }
}

impl Fill for Vec<u8> {
    fn fill(&mut self) {
        self.resize(64, 0);
    }
}

fn main() {}
