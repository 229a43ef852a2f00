// As accepted.rs, for the commonest errors.
struct Order;

trait Priced {
    fn price(&self) -> u32;
}

impl Priced for Order {}

fn copy<T: Clone>(value: &T) -> T {
    value.clone()
}

fn main() {
    let count: u32 = "three";
    copy(&vec![Order]);
    Order.prize();
    missing(count);
}
