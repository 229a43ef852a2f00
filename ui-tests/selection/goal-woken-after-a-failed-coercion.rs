// A goal that waits on a variable is tried again, even if a coercion was attempted and undone meanwhile.
//@ check-pass
use std::cell::RefCell;
use std::fmt::Display;

trait Provide<T: ?Sized> {
    fn provide(&self) -> &T;
}
impl Provide<dyn Display> for Option<u8> {
    fn provide(&self) -> &(dyn Display + 'static) {
        &1
    }
}
impl Provide<usize> for Option<u16> {
    fn provide(&self) -> &usize {
        &2
    }
}

fn show(cell: RefCell<&dyn Display>) {
    println!("{}", cell.borrow());
}

fn main() {
    let source = None;
    let value = Provide::provide(&source);
    let cell = RefCell::new(value);
    show(cell);
    let _: Option<u8> = source;
}
