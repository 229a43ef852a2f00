// A failed cast is labelled by its target, and one of a borrow notes how `&` binds.
fn checksum() {}

fn main() {
    checksum as &[u8]; //~ ERROR non-primitive cast: `fn() {checksum}` as `&[u8]` [E0605]
    &0u8 as &mut u8; //~ ERROR non-primitive cast: `&u8` as `&mut u8` [E0605]
}
