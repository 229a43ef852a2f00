// The built-in operators give a literal the type of the other side, also through references.
//@ check-pass
fn main() {
    let width = 3u8;
    let doubled = &2 * width;
    let shifted = 1u64 << width;
    println!("{} {}", doubled.leading_zeros(), shifted.count_ones());
}
