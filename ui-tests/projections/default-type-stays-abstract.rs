// A `default type` never normalizes, while a final one beside it does.
#![feature(specialization)]
#![allow(incomplete_features)]
trait Storage {
    type Repr;
}
impl<T> Storage for T {
    default type Repr = Box<T>;
}
impl Storage for bool {
    type Repr = u8;
}

fn main() {
    let _: <bool as Storage>::Repr = 1;
    let _: <char as Storage>::Repr = Box::new('x'); //~ ERROR mismatched types [E0308]
}
