// A block gives a marker trait final items.
//@ proposal: marker_trait_final_items
//@ check-pass
#![feature(marker_trait_final_items, inherent_trait_blocks)]

#[marker]
trait Printable {}

impl Printable {
    fn kind(&self) -> &'static str {
        "printable"
    }
}

impl<T: std::fmt::Debug> Printable for T {}
impl<T: std::fmt::Display> Printable for T {}

fn main() {
    let value: &dyn Printable = &1u8;
    println!("{} {}", 1u8.kind(), value.kind());
}
