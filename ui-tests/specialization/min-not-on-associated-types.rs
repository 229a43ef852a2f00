// Nor may the value of an associated type.
#![feature(min_specialization)]

trait Total {
    fn total(self) -> usize;
}

impl<I: Iterator> Total for I {
    default fn total(self) -> usize {
        self.count()
    }
}

impl<I: Iterator<Item = u8>> Total for I {
//~^ ERROR cannot specialize on associated type `<I as Iterator>::Item == u8`
    fn total(self) -> usize {
        0
    }
}

fn main() {}
