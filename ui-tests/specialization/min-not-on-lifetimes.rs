// Neither `'static` nor a repeated parameter may be what narrows an impl.
#![feature(min_specialization)]

trait Intern {
    fn intern(&self);
}

impl<T> Intern for T {
    default fn intern(&self) {}
}

impl Intern for &'static str {
    fn intern(&self) {}
}

impl<T> Intern for (T, T) {
    fn intern(&self) {}
}

impl<T: 'static> Intern for Box<T> {
    fn intern(&self) {}
}

fn main() {}
