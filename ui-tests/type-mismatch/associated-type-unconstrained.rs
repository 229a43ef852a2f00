// An associated type that nothing fixes is not any particular type, and the bound can say so.
fn first_byte<I: Iterator>(mut bytes: I) -> Option<u8> {
    let first: u8 = bytes.next().unwrap(); //~ ERROR mismatched types [E0308]
    Some(first)
}

trait Factory {
    type Product;

    fn make(&self) -> Self::Product;
}

fn sample<F: Factory>(_factory: F) -> F::Product {
    "prototype" //~ ERROR mismatched types [E0308]
}

fn main() {}
