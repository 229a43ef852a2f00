// Not every scalar can be cast to every other.
enum Suit {
    Hearts,
}

fn main() {
    let flag = 5 as bool; //~ ERROR cannot cast `i32` as `bool` [E0054]
    let letter = 65u32 as char; //~ ERROR only `u8` can be cast as `char`, not `u32` [E0604]
    let weight = Suit::Hearts as f32; //~ ERROR casting `Suit` as `f32` is invalid [E0606]
    let suit = 0 as Suit; //~ ERROR non-primitive cast: `i32` as `Suit` [E0605]
}
