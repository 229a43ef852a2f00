// `assert!` takes a condition, and then a message after a comma.
fn main() {
    let stock = 3;
    assert!(); //~ ERROR macro requires a boolean expression as an argument
    assert!(stock > 0 "sold out"); //~ ERROR unexpected string literal
    assert!(stock); //~ ERROR mismatched types [E0308]
}
