// Under `with_negative_coherence`, a promise never to implement a marker keeps two impls apart.
//@ check-pass
#![feature(marker_trait_attr, negative_impls, with_negative_coherence)]

#[marker]
trait Inline {}

impl<T> !Inline for Box<T> {}

trait Store {}

impl<T: Inline> Store for T {}
impl<T> Store for Box<T> {}

fn main() {}
