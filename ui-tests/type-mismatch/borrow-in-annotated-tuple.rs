// A needless borrow inside a tuple can also be met by changing that element of the annotation.
fn main() {
    let _: (u8, (u8, u8)) = (1, (2, &3)); //~ ERROR mismatched types [E0308]
}
