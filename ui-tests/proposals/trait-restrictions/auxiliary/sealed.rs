#![feature(impl_restriction)]

pub impl(crate) trait Index {
    fn position(&self) -> usize;
}

impl Index for usize {
    fn position(&self) -> usize {
        *self
    }
}
