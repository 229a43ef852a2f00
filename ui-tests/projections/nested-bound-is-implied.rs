// A bound written on an associated type's own associated type holds wherever the trait does.
//@ check-pass

use std::fmt::Display;

trait Table {
    type Rows: Iterator<Item: Display>;
    fn rows(&self) -> Self::Rows;
}

fn print<T: Table>(table: &T) {
    for row in table.rows() {
        println!("{row}");
    }
}

fn main() {}
