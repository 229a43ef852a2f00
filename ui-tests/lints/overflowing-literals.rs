// A number that its type cannot hold is an error by default.
fn main() {
    let level: u8 = 256; //~ ERROR literal out of range for `u8` [overflowing_literals]
    let offset: i8 = -129; //~ ERROR literal out of range for `i8` [overflowing_literals]
    let mask = 0xFFi8; //~ ERROR literal out of range for `i8` [overflowing_literals]
    let lowest: i8 = -128;
    for byte in 0..256u8 {} //~ ERROR range endpoint is out of range for `u8` [overflowing_literals]
}
