// A marker trait may hold any item that has a default.
//@ proposal: marker_trait_defaults
//@ check-pass
#![feature(marker_trait_defaults)]

#[marker]
trait Cheap {
    type Cost = u32;
    const COST: u32 = 1;
    fn cost(&self) -> Self::Cost {
        Self::COST
    }
}

impl<T: Copy> Cheap for T {}
impl<T: Default> Cheap for T {}

fn main() {
    let total: u32 = 1u8.cost() + String::new().cost() + <char as Cheap>::COST;
    println!("{total}");
}
