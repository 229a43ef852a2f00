// Raw pointers have methods in place of `+`, `-` and indexing.
fn main() {
    let start = b"abc".as_ptr();
    let second = start + 1; //~ ERROR cannot add `{integer}` to `*const u8` [E0369]
    let first = start[0]; //~ ERROR cannot index into a value of type `*const u8` [E0608]
}
