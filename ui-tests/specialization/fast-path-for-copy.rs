// A chain of impls, each narrower than the last, picks the narrowest.
//@ check-pass
#![feature(specialization)]
#![allow(incomplete_features)]

trait Duplicate<T> {
    fn duplicate(items: &[T]) -> Vec<T>;
}

impl<T: Clone> Duplicate<T> for Vec<T> {
    default fn duplicate(items: &[T]) -> Vec<T> {
        items.iter().cloned().collect()
    }
}

impl<T: Copy> Duplicate<T> for Vec<T> {
    default fn duplicate(items: &[T]) -> Vec<T> {
        items.iter().copied().collect()
    }
}

impl Duplicate<u8> for Vec<u8> {
    fn duplicate(items: &[u8]) -> Vec<u8> {
        items.to_owned()
    }
}

fn main() {
    let names: Vec<String> = Vec::duplicate(&["Ada".to_string()]);
    println!("{names:?} {:?}", <Vec<u8> as Duplicate<_>>::duplicate(b"ok"));
}
