// Another crate's private items and `#[non_exhaustive]` constructors are out of reach.
//@ aux-crate: inventory=inventory.rs
fn main() {
    inventory::recount(); //~ ERROR function `recount` is private [E0603]
    let _sku = inventory::Sku(7); //~ ERROR tuple struct constructor `Sku` is private [E0603]
    let _shelf = inventory::Shelf(1); //~ ERROR tuple struct constructor `Shelf` is private [E0603]
}
