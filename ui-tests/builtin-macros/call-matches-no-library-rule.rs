// The note points at the place in the library's own rule where matching stopped.
fn main() {
    let _zeroes = vec![0; 4; 4]; //~ ERROR no rules expected `;`
    assert_eq!(1 + 1); //~ ERROR unexpected end of macro invocation
}
