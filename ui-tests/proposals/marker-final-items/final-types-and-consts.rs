// With final items on, a marker trait may hold those too.
//@ proposal: marker_trait_final_items
//@ check-pass
#![feature(marker_trait_final_items, final_associated_items)]

#[marker]
trait Plain: Sized {
    final type Bytes = Vec<u8>;
    final const SIZE: usize = size_of::<Self>();
}

impl<T: Copy> Plain for T {}
impl<T: Default> Plain for T {}

fn zeroed<T: Plain>() -> T::Bytes {
    vec![0; T::SIZE]
}

fn main() {
    println!("{}", zeroed::<u32>().len());
}
