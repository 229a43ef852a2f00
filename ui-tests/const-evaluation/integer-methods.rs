// The `const fn`s of integers and of `Option` can give an array its length.
//@ check-pass
const PAGE: usize = 4096usize.checked_div(512).unwrap();
const MAGIC: usize = u16::from_be_bytes([0, 3]).rotate_left(1) as usize;
const SIDE: usize = 80usize.isqrt() + 3usize.saturating_sub(5);

fn main() {
    let _: ([u8; 8], [u8; 6], [u8; 8]) = ([0; PAGE], [0; MAGIC], [0; SIDE]);
}
