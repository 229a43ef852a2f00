// A keyword and five attributes stand for `#[marker]`.
//@ proposal: draft_spellings
//@ check-pass
#![feature(draft_spellings, marker_trait_attr)]

macro_rules! overlapping {
    ($($name:ident)*) => {$(
        impl<T: Copy> $name for T {}
        impl<T: Default> $name for T {}
    )*};
}

pub overlappable trait Cheap {}
#[impls_may_overlap]
trait Plain {}
#[allow_overlapping_impls]
trait Inert {}
#[may_overlap]
trait Movable {}
#[overlappable]
trait Simple {}
#[incoherent]
trait Trivial {}

overlapping!(Cheap Plain Inert Movable Simple Trivial);

fn main() {}
