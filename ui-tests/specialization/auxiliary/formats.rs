#![feature(specialization)]
#![allow(incomplete_features)]

pub trait Format {
    fn extension(&self) -> &'static str;
    fn is_text(&self) -> bool;
}

impl<T> Format for T {
    default fn extension(&self) -> &'static str {
        "bin"
    }

    fn is_text(&self) -> bool {
        false
    }
}
