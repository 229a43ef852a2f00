// No crate may make `str` sized or a reference to it callable, so these impls stay apart.
//@ check-pass
pub trait Label {}
impl<T> Label for T {}
impl Label for str {}

pub trait Matcher {}
impl<F: Fn(char) -> bool> Matcher for F {}
impl Matcher for &str {}

fn main() {}
