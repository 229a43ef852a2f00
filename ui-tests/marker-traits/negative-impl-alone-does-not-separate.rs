// Without that gate the promise is not used.
#![feature(marker_trait_attr, negative_impls)]

#[marker]
trait Inline {}

impl<T> !Inline for Box<T> {}

trait Store {}

impl<T: Inline> Store for T {}
impl<T> Store for Box<T> {}
//~^ ERROR conflicting implementations of trait `Store` for type `Box<_>` [E0119]

fn main() {}
