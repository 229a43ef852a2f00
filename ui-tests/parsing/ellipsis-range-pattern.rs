// Since Rust 2021 an inclusive range in a pattern is written `..=`.
fn is_digit(byte: u8) -> bool {
    match byte {
        b'0'...b'9' => true, //~ ERROR `...` range patterns are deprecated [E0783]
        _ => false,
    }
}

fn main() {}
