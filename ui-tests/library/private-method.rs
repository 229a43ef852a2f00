// The library's types have private methods too.
fn main() {
    let mut scores = vec![1, 2];
    scores.extend_desugared([3].into_iter()); //~ ERROR method `extend_desugared` is private [E0624]
}
