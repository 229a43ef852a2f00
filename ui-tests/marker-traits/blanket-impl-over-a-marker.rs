// An ordinary trait gains no leave to overlap from a marker among its bounds.
#![feature(marker_trait_attr)]

#[marker]
trait Plain {}

impl Plain for u32 {}

trait Wire {
    fn size(&self) -> usize;
}

impl<T: Plain> Wire for T {
    fn size(&self) -> usize {
        std::mem::size_of::<T>()
    }
}

impl<T> Wire for Vec<T> {
    fn size(&self) -> usize {
        self.len()
    }
}

impl<T: Iterator> Wire for T { //~ ERROR conflicting implementations of trait `Wire` [E0119]
    fn size(&self) -> usize {
        self.size_hint().0
    }
}

fn main() {}
