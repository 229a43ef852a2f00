// A trait object is `'static` unless it says otherwise, so what is put in one must be too.
use std::fmt::Display;

fn erase<T: Display>(value: T) -> Box<dyn Display> {
    Box::new(value) //~ ERROR the parameter type `T` may not live long enough [E0310]
}

fn erase_for<'a, T: Display + 'a>(value: T) -> Box<dyn Display + 'a> {
    Box::new(value)
}

fn print<T: Display>(value: T) {
    let local: Box<dyn Display> = Box::new(value);
}

fn main() {}
