// A number that its type cannot hold is an error by default.
fn main() {
    let level: u8 = 256;
    let offset: i8 = -129;
    let mask = 0xFFi8;
    let lowest: i8 = -128;
    for byte in 0..256u8 {}
}
