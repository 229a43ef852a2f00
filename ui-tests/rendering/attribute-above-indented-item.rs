// A suggested attribute is shown above its item, at the item's indentation.
mod orders {
    pub struct Invoice;
}

fn main() {
    println!("{:?}", orders::Invoice); //~ ERROR `Invoice` doesn't implement `Debug` [E0277]
}
