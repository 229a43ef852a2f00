// A marker trait may hold a final method, which is callable when several impls apply.
//@ proposal: marker_trait_final_items
//@ check-pass
#![feature(marker_trait_final_items)]

#[marker]
trait Printable {
    final fn kind(&self) -> &'static str {
        std::any::type_name::<Self>()
    }
}

impl<T: std::fmt::Debug> Printable for T {}
impl<T: std::fmt::Display> Printable for T {}

fn main() {
    println!("{} {}", 1u8.kind(), vec![1].kind());
}
