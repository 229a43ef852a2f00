// A module named like a primitive type does not hide the type.
//@ check-pass
mod u8 {
    pub fn describe() -> &'static str {
        "a byte"
    }
}

fn main() {
    let largest: u8 = u8::MAX;
    println!("{largest} is {}", u8::describe());
}
