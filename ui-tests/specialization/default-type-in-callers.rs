// Callers see a specialized type only where no further impl could change it.
#![feature(specialization)]
#![allow(incomplete_features)]

trait Storage {
    type Cell: Default;
}

impl<T> Storage for T {
    default type Cell = Vec<T>;
}

impl Storage for bool {
    type Cell = u64;
}

fn main() {
    let bits: <bool as Storage>::Cell = 0;
    let cell = <char as Storage>::Cell::default();
    println!("{} {}", bits.count_ones(), cell.len());
    //~^ ERROR no method named `len` found for associated type `<char as Storage>::Cell` in the current scope [E0599]
    let words: Vec<u32> = <u32 as Storage>::Cell::default(); //~ ERROR mismatched types [E0308]
}
