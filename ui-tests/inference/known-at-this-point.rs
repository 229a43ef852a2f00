// A field, an index or a call needs the type at once, whatever later code would tell.
fn main() {
    let first = |pair| pair.0; //~ ERROR type annotations needed [E0282]
    first((1, 2));
}
