// A generic impl has a vtable for each type, so none can be shown.
#![feature(rustc_attrs)]

trait Countable {
    fn count(&self) -> usize;
}

#[rustc_dump_vtable] //~ ERROR `rustc_dump_vtable` must be applied to non-generic impl
impl<T> Countable for Vec<T> {
    fn count(&self) -> usize {
        self.len()
    }
}

fn main() {}
