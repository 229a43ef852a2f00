// Neither `'static` nor a repeated parameter may be what narrows an impl.
#![feature(min_specialization)]

trait Intern {
    fn intern(&self);
}

impl<T> Intern for T {
    default fn intern(&self) {}
}

impl Intern for &'static str { //~ ERROR cannot specialize on `'static` lifetime
    fn intern(&self) {}
}

impl<T> Intern for (T, T) { //~ ERROR specializing impl repeats parameter `T`
    fn intern(&self) {}
}

impl<T: 'static> Intern for Box<T> { //~ ERROR cannot specialize on predicate `T: 'static`
    fn intern(&self) {}
}

fn main() {}
